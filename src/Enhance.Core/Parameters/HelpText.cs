using System.Globalization;

namespace Enhance.Core.Parameters;

/// <summary>Writes a method's help from its declarations.</summary>
internal static class HelpText
{
    // Windows text boxes ignore a bare line feed.
    private const string NewLine = "\r\n";

    public static string For(Method method)
    {
        List<string> paragraphs =
        [
            method.Summary + " With a selection, automatic settings come from the selected pixels.",
            .. method.Parameters.Select(parameter => $"{parameter.Label}: {parameter.Help}"),
        ];
        if (method.Citation is not null)
        {
            IEnumerable<string> values = method.Parameters.Select(parameter => $"  {parameter.Label}: {PaperValue(parameter)}");
            paragraphs.Add(string.Join(NewLine, values.Prepend("These settings give the published method:")));
            paragraphs.Add($"Source: {method.Citation}");
        }

        return string.Join(NewLine + NewLine, paragraphs);
    }

    private static string PaperValue(Parameter parameter) => parameter switch
    {
        { Kind: ParameterKind.Toggle } => parameter.PaperValue == 0 ? "off" : "on",
        { ChosenBy.PaperValue: 1 } => "automatic",
        _ => parameter.PaperValue.ToString(CultureInfo.InvariantCulture),
    };
}
