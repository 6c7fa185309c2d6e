using System.CommandLine;

namespace Enhance.Cli.Commands;

/// <summary>An on-or-off setting: <c>--x</c>, <c>--no-x</c>, <c>--x off</c> or <c>--x=off</c>.</summary>
internal sealed class ToggleOption : Option<string>
{
    public ToggleOption(string name)
        : base(name) => HelpName = "on|off";

    public IEnumerable<string> Names => Aliases.Prepend(Name);

    public IEnumerable<string> NegatedNames => Names.Select(name => $"--no-{name[2..]}");

    /// <summary>Gives every toggle its value, so that the parser cannot take the file after a bare one for it.</summary>
    public static string[] SpellOut(string[] arguments, Command command)
    {
        ToggleOption[] toggles = [.. command.Options.OfType<ToggleOption>()];
        var result = new List<string>();
        int next = 0;
        while (next < arguments.Length && arguments[next] != "--")
        {
            string argument = arguments[next++];
            if (toggles.FirstOrDefault(toggle => toggle.NegatedNames.Contains(argument)) is { } negated) result.Add($"{negated.Name}=off");
            else if (toggles.All(toggle => !toggle.Names.Contains(argument))) result.Add(argument);
            else result.Add($"{argument}={(next < arguments.Length && OptionValue.OnOrOff(arguments[next]) is not null ? arguments[next++] : "on")}");
        }

        return [.. result, .. arguments[next..]];
    }
}
