using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Enhance.Cli.Metadata;

/// <summary>Brings an XMP packet up to date. It is parsed only if its structure must change, so most stay byte for byte.</summary>
internal static partial class Xmp
{
    /// <summary>The packet for the upright, enhanced picture, in UTF-8: no rotation, no thumbnail, and no word of content that is left out.</summary>
    /// <param name="packet">In any of XMP's encodings.</param>
    /// <param name="extension">The part that a JPEG had no room for, which is joined to it.</param>
    /// <param name="orientation">How the picture is turned.</param>
    /// <param name="extras">Receives the <see cref="Extra"/> content that the packet itself held.</param>
    /// <param name="warnings">Hears of a packet that cannot be edited.</param>
    public static byte[] ForResult(byte[] packet, byte[]? extension, Orientation orientation, ICollection<string> extras, ICollection<string> warnings)
    {
        packet = InUtf8(packet);

        // Latin-1 maps every byte to one character and back, so text in any other encoding passes through.
        string text = Encoding.Latin1.GetString(packet);
        bool turnsRegions = !orientation.IsUpright && text.Contains("Regions", StringComparison.Ordinal);
        if (extension is not null || turnsRegions || XmpExtras.MayBeIn(text)) text = Encoding.Latin1.GetString(Restructure(packet, extension, orientation, extras, warnings));
        if (text.Contains(":Thumbnails", StringComparison.Ordinal)) text = Thumbnails().Replace(text, "");
        if (!orientation.IsUpright) text = Rotation().Replace(text, "${before}1");
        if (orientation.SwapsSides) text = Side().Replace(text, side => OtherSide(side.Value));
        return Encoding.Latin1.GetBytes(text);
    }

    private static byte[] Restructure(byte[] packet, byte[]? extension, Orientation orientation, ICollection<string> extras, ICollection<string> warnings)
    {
        XDocument? tree = XmpTree.Parse(packet);
        bool changed = false;
        if (tree is not null) tree.Changed += (_, _) => changed = true;
        if (extension is not null && (tree is null || !XmpExtension.TryJoin(tree, InUtf8(extension))))
        {
            warnings.Add("its extended XMP data is damaged and was left out");
            Extra.NamedIn(extension).ForEach(extras.Add);
        }

        if (tree is null)
        {
            warnings.Add("its XMP data is damaged and could not be brought up to date");
            return packet;
        }

        XmpExtras.Remove(tree, extras);
        if (!orientation.IsUpright) XmpRegions.Turn(tree, orientation);
        return changed ? XmpTree.Encode(tree) : packet;
    }

    /// <summary>Only UTF-8 is allowed in PNG and WebP. The first character, "&lt;" or a byte order mark, shows the encoding.</summary>
    private static byte[] InUtf8(byte[] packet)
    {
        Encoding? wide = packet switch
        {
            [0, 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [_, _, 0, 0, ..] => Encoding.UTF32,
            [0, ..] or [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            [_, 0, ..] or [0xFF, 0xFE, ..] => Encoding.Unicode,
            _ => null,
        };
        return wide is null ? packet : Encoding.UTF8.GetBytes(Declaration().Replace(wide.GetString(packet).Trim('\uFEFF', '\uFFFD', '\0'), ""));
    }

    private static string OtherSide(string name) => name switch
    {
        "tiff:ImageWidth" => "tiff:ImageLength",
        "tiff:ImageLength" => "tiff:ImageWidth",
        _ => name.Contains('X', StringComparison.Ordinal) ? name.Replace('X', 'Y') : name.Replace('Y', 'X'),
    };

    [GeneratedRegex("""(?<before>\btiff:Orientation(\s*=\s*["']|\s*>)\s*)[2-8]""")]
    private static partial Regex Rotation();

    [GeneratedRegex(@"\b(tiff:Image(Width|Length)|tiff:[XY]Resolution|exif:Pixel[XY]Dimension)\b")]
    private static partial Regex Side();

    /// <summary>It gives up at the next opening tag, or a packet full of them would take quadratic time.</summary>
    [GeneratedRegex(@"<(xmp|xap):Thumbnails>(?>[^<]+|<(?!/?\1:Thumbnails>))*</\1:Thumbnails>")]
    private static partial Regex Thumbnails();

    [GeneratedRegex(@"^<\?xml\s[^>]*>")]
    private static partial Regex Declaration();
}
