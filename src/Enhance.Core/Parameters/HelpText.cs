using System.Globalization;

namespace Enhance.Core.Parameters;

/// <summary>Writes a method's help from its declarations. It must fit a message box, so controls explain themselves in the dialog.</summary>
internal static class HelpText
{
    // Windows text boxes ignore a bare line feed.
    private const string NewLine = "\r\n";

    /// <summary>About what a message box shows without wrapping a line again.</summary>
    private const int LineLength = 64;

    /// <summary>From here on come the scripts of East Asia, whose characters take two columns.</summary>
    private const char FirstWide = '\u2E80';

    public static string For(Method method, Func<string, string> say)
    {
        List<string> paragraphs =
        [
            say(method.Summary),
            say("Lower Amount for a gentler result."),
            say(method.UseOfSelection),
        ];
        if (method.Citation is not null)
        {
            IEnumerable<string> changes = method.Parameters.Where(parameter => parameter.PaperValue != parameter.Default)
                .Select(parameter => $"{say(parameter.Label)} {PaperValue(parameter, say)}");
            string paper = Filled(say("The paper's settings are the defaults with {0}."), string.Join(", ", changes));
            paragraphs.AddRange(["", paper, "", Filled(say("Source: {0}"), method.Citation)]);
        }

        return string.Join(NewLine, paragraphs.SelectMany(Wrap));
    }

    private static string Filled(string text, string value) => text.Replace("{0}", value, StringComparison.Ordinal);

    /// <summary>No paper turns on what is off by default.</summary>
    private static string PaperValue(Parameter parameter, Func<string, string> say) =>
        parameter.Kind == ParameterKind.Toggle ? say("off") : parameter.PaperValue.ToString(CultureInfo.InvariantCulture);

    private static IEnumerable<string> Wrap(string paragraph)
    {
        int start = 0, lastBreak = 0;
        for (int i = 1; i <= paragraph.Length; i++)
        {
            if (i < paragraph.Length && !MayBreak(paragraph[i - 1], paragraph[i])) continue;
            if (lastBreak > start && paragraph[start..i].TrimEnd().Sum(letter => letter < FirstWide ? 1 : 2) > LineLength)
            {
                yield return paragraph[start..lastBreak].TrimEnd();
                start = lastBreak;
            }

            lastBreak = i;
        }

        yield return paragraph[start..];
    }

    /// <summary>Chinese and Japanese have no spaces, and break before any ideograph or kana but a mark of length.</summary>
    private static bool MayBreak(char before, char after) => before == ' '
        || (after is (>= '\u3041' and <= '\u30FA') or (>= '\u4E00' and <= '\u9FFF')
            && before >= FirstWide && char.GetUnicodeCategory(before) != UnicodeCategory.OpenPunctuation);
}
