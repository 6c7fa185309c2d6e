using System.CommandLine;

namespace Enhance.Cli.Commands;

internal sealed class PresetOption : Option<string>
{
    public PresetOption()
        : base("--preset") => (HelpName, Description) = ("default|paper", "Start from the settings that look best, or from the published method.");

    public bool IsPaper(ParseResult line) => line.GetValue(this)?.ToUpperInvariant() switch
    {
        null or "DEFAULT" => false,
        "PAPER" => true,
        _ => throw OptionValue.Refusal(Name, "default or paper", line.GetRequiredValue(this)),
    };
}
