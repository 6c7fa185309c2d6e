using System.Globalization;
using System.Text;

namespace Enhance.Cli.Terminal;

internal static class Printable
{
    /// <summary>Spells out the characters that would break a line, drive the terminal or reverse the text.</summary>
    public static string Of(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            if (char.IsControl(character)) printable.Append(CultureInfo.InvariantCulture, $"\\x{(int)character:X2}");
            else if (character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069')) printable.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:X4}");
            else printable.Append(character);
        }

        return printable.ToString();
    }
}
