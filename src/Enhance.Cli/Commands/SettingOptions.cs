using System.CommandLine;
using System.Globalization;

namespace Enhance.Cli.Commands;

/// <summary>The options of one effect, made from its parameter declarations.</summary>
internal sealed class SettingOptions
{
    private readonly Method method;
    private readonly PresetOption preset = new();
    private readonly Dictionary<Parameter, Option<string>> options;

    public SettingOptions(Method method)
    {
        this.method = method;
        options = method.Parameters.ToDictionary(parameter => parameter, Declare);
        preset.Hidden = method.PaperPreset is null;
    }

    public IEnumerable<Option> All => options.Values.Prepend(preset);

    /// <summary>The preset or the defaults, with every value that was given in place of theirs.</summary>
    public Settings Read(ParseResult line)
    {
        Settings start = !preset.IsPaper(line) ? method.Defaults
            : method.PaperPreset ?? throw new UserException($"{method.Id} has no paper preset, as it comes from no paper");
        var given = new Dictionary<string, double>();
        foreach ((Parameter parameter, Option<string> option) in options)
        {
            if (line.GetValue(option) is { } text) given[parameter.Id] = Parse(parameter, option.Name, text);
        }

        return start.With(given);
    }

    private static double Parse(Parameter parameter, string option, string text)
    {
        if (parameter.Kind == ParameterKind.Toggle) return OptionValue.OnOrOff(text) is { } on ? Convert.ToInt32(on) : throw OptionValue.Refusal(option, "on or off", text);
        double value = OptionValue.Number(text);
        return parameter.Accepts(value) ? value : throw OptionValue.Refusal(option, parameter.RangeText, text);
    }

    private Option<string> Declare(Parameter parameter)
    {
        string paper = method.PaperPreset is not null && parameter.PaperValue != parameter.Default ? $", paper: {Show(parameter, parameter.PaperValue)}" : "";
        string automatic = parameter.ChosenBy is { } toggle ? $" Giving it turns --{toggle.Id} off." : "";
        Option<string> option = parameter.Kind == ParameterKind.Toggle
            ? new ToggleOption($"--{parameter.Id}")
            : new Option<string>($"--{parameter.Id}") { HelpName = $"{Show(parameter, parameter.Minimum)}..{Show(parameter, parameter.Maximum)}" };
        foreach (string other in Spelling.OthersOf(option.Name)) option.Aliases.Add(other);
        option.Description = $"{parameter.Help}{automatic} [default: {Show(parameter, parameter.Default)}{paper}]";
        return option;
    }

    private static string Show(Parameter parameter, double value) =>
        parameter.Kind == ParameterKind.Toggle ? (value == 0 ? "off" : "on") : value.ToString(CultureInfo.InvariantCulture);
}
