using System.Text;
using System.Text.RegularExpressions;

namespace Enhance.Cli.Metadata;

/// <summary>Edits an XMP packet as text, so that everything else in it stays byte for byte.</summary>
internal static partial class Xmp
{
    /// <summary>The packet as it applies to the upright, enhanced picture: no rotation, and no thumbnail of the old one.</summary>
    public static byte[] ForResult(byte[] packet, bool turned, bool sidesSwapped)
    {
        // Latin-1 maps every byte to one character and back, whatever the real encoding.
        string text = Thumbnails().Replace(Encoding.Latin1.GetString(packet), "");
        if (turned) text = Orientation().Replace(text, "${before}1");
        if (sidesSwapped) text = Side().Replace(text, side => OtherSide(side.Value));
        return Encoding.Latin1.GetBytes(text);
    }

    private static string OtherSide(string name) => name switch
    {
        "tiff:ImageWidth" => "tiff:ImageLength",
        "tiff:ImageLength" => "tiff:ImageWidth",
        _ => name.Contains('X', StringComparison.Ordinal) ? name.Replace('X', 'Y') : name.Replace('Y', 'X'),
    };

    [GeneratedRegex("""(?<before>\btiff:Orientation(\s*=\s*["']|\s*>)\s*)[2-8]""")]
    private static partial Regex Orientation();

    [GeneratedRegex(@"\b(tiff:Image(Width|Length)|tiff:[XY]Resolution|exif:Pixel[XY]Dimension)\b")]
    private static partial Regex Side();

    [GeneratedRegex(@"<(xmp|xap):Thumbnails>.*?</\1:Thumbnails>", RegexOptions.Singleline)]
    private static partial Regex Thumbnails();
}
