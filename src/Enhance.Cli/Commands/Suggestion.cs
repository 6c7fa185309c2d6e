namespace Enhance.Cli.Commands;

internal static class Suggestion
{
    /// <summary>"; did you mean 'x'?" for the nearest choice, or null if none is near.</summary>
    public static string? For(string typed, IEnumerable<string> choices)
    {
        string word = Bare(typed);
        (string? nearest, int distance) = choices
            .Select(choice => (choice, Distance: Distance(word, Bare(choice))))
            .Where(match => match.Distance <= Math.Max(1, word.Length / 3) || (word.Length >= 3 && Bare(match.choice).StartsWith(word, StringComparison.Ordinal)))
            .OrderBy(match => match.Distance)
            .FirstOrDefault();
        return nearest is null || distance >= Math.Max(word.Length, Bare(nearest).Length) ? null : $"; did you mean '{nearest}'?";
    }

    private static string Bare(string text) => text.TrimStart('-').ToUpperInvariant();

    /// <summary>The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other.</summary>
    private static int Distance(string a, string b)
    {
        int[,] cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0 ? i + j : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
