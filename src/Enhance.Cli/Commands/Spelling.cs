namespace Enhance.Cli.Commands;

/// <summary>An option is taken in American and in British spelling.</summary>
internal static class Spelling
{
    private static readonly (string From, string To)[] Swaps = [("colour", "color"), ("gray", "grey")];

    public static IEnumerable<string> OthersOf(string option) =>
        Swaps.Select(swap => option.Replace(swap.From, swap.To, StringComparison.Ordinal)).Where(other => other != option);
}
