namespace Enhance.Cli.Metadata;

/// <summary>The metadata segments at the start of a JPEG.</summary>
internal static class JpegSegments
{
    private const int MaxContentLength = ushort.MaxValue - 2;
    private const byte App0 = 0xE0, App1 = 0xE1, App13 = 0xED;

    public static byte[] Encode(PhotoMetadata metadata, ICollection<string> warnings)
    {
        var segments = new List<byte>();
        const byte perInch = 1;
        Add("resolution", App0, [.. "JFIF\0"u8, 1, 2, perInch, .. DotsPerInch(metadata.PixelsPerMillimetre.X), .. DotsPerInch(metadata.PixelsPerMillimetre.Y), 0, 0]);
        if (metadata.Exif is { } exif) Add("EXIF data", App1, [.. Exif.Prefix, .. exif]);
        if (metadata.Xmp is { } xmp) Add("XMP data", App1, [.. "http://ns.adobe.com/xap/1.0/\0"u8, .. xmp]);
        if (metadata.Iptc is { } iptc) Add("IPTC data", App13, Iptc.ForJpeg(iptc));
        return [.. segments];

        void Add(string name, byte marker, byte[] content)
        {
            if (content.Length > MaxContentLength) warnings.Add($"its {name} is too large for JPEG (over 64 KB) and was left out");
            else segments.AddRange([0xFF, marker, .. BigEndian.UInt16(content.Length + 2), .. content]);
        }
    }

    private static byte[] DotsPerInch(double perMillimetre) => BigEndian.UInt16((int)Math.Clamp(Math.Round(perMillimetre * 25.4), 1, ushort.MaxValue));
}
