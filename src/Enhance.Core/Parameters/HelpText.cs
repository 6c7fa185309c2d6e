using System.Globalization;

namespace Enhance.Core.Parameters;

/// <summary>Writes a method's help from its declarations. It must fit a message box, so controls explain themselves in the dialog.</summary>
internal static class HelpText
{
    // Windows text boxes ignore a bare line feed.
    private const string NewLine = "\r\n";

    /// <summary>About what a message box shows without wrapping a line again.</summary>
    private const int LineLength = 64;

    public static string For(Method method)
    {
        List<string> paragraphs = [method.Summary, "Lower Amount for a gentler result.", "With a selection, automatic settings come from its pixels."];
        if (method.Citation is not null)
        {
            IEnumerable<string> changes = method.Parameters.Where(parameter => parameter.PaperValue != parameter.Default)
                .Select(parameter => $"{parameter.Label} {PaperValue(parameter)}");
            paragraphs.AddRange(["", $"The paper's settings are the defaults with {string.Join(", ", changes)}.", "", $"Source: {method.Citation}"]);
        }

        return string.Join(NewLine, paragraphs.SelectMany(Wrap));
    }

    private static string PaperValue(Parameter parameter) => parameter.Kind == ParameterKind.Toggle
        ? parameter.PaperValue == 0 ? "off" : "on"
        : parameter.PaperValue.ToString(CultureInfo.InvariantCulture);

    private static List<string> Wrap(string paragraph)
    {
        List<string> lines = [];
        foreach (string word in paragraph.Split(' '))
        {
            if (lines is [.., string last] && last.Length + 1 + word.Length <= LineLength) lines[^1] = $"{last} {word}";
            else lines.Add(word);
        }

        return lines;
    }
}
