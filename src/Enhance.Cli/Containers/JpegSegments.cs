using System.Text;
using Enhance.Cli.Metadata;

namespace Enhance.Cli.Containers;

/// <summary>The metadata segments at the start of a JPEG.</summary>
internal static class JpegSegments
{
    public const int MaxContentLength = ushort.MaxValue - 2;
    public const byte App1 = 0xE1, App2 = 0xE2, App11 = 0xEB, App13 = 0xED, App14 = 0xEE;

    public static ReadOnlySpan<byte> JfifName => "JFIF\0"u8;

    public static ReadOnlySpan<byte> XmpName => "http://ns.adobe.com/xap/1.0/\0"u8;

    public static ReadOnlySpan<byte> ExtensionName => "http://ns.adobe.com/xmp/extension/\0"u8;

    public static ReadOnlySpan<byte> PhotoshopName => "Photoshop 3.0\0"u8;

    public static byte[] Encode(PhotoMetadata metadata, ICollection<string> warnings)
    {
        using var segments = new MemoryStream();
        Resolution resolution = metadata.Resolution?.Per(ResolutionUnit.Inch) ?? new Resolution(1, 1, ResolutionUnit.None);
        Add(JpegLayout.App0, JfifName, [1, 2, (byte)resolution.Unit, .. Density(resolution.X), .. Density(resolution.Y), 0, 0]);

        // Most programs read only the first EXIF segment, so the main directory has to be in it.
        if (Exif.Read(metadata.Exif).LinkPosition > MaxContentLength - 10) warnings.Add("its EXIF data is too large for JPEG (over 64 KB) and was left out");
        else AddInParts(App1, Exif.Prefix, metadata.Exif);
        if (metadata.Xmp is { } xmp) AddXmp(xmp);
        AddInParts(App13, PhotoshopName, metadata.Photoshop);
        foreach ((byte marker, byte[] content) in metadata.JpegSegments) Add(marker, [], content);
        return segments.ToArray();

        void Add(byte marker, ReadOnlySpan<byte> name, ReadOnlySpan<byte> content) =>
            segments.Write([0xFF, marker, .. BigEndian.UInt16(name.Length + content.Length + 2), .. name, .. content]);

        void AddInParts(byte marker, ReadOnlySpan<byte> name, ReadOnlySpan<byte> content)
        {
            for (int room = MaxContentLength - name.Length, at = 0; at < content.Length; at += room) Add(marker, name, content.Slice(at, Math.Min(room, content.Length - at)));
        }

        void AddXmp(byte[] packet)
        {
            const int partLength = 65_000;
            int room = MaxContentLength - XmpName.Length;
            if ((packet.Length <= room ? (packet, [], "") : XmpExtension.Split(packet, room)) is not var (main, extension, digest))
            {
                warnings.Add("its XMP data is too large for JPEG (over 64 KB), cannot be divided and was left out");
                return;
            }

            Add(App1, XmpName, main);
            for (int at = 0; at < extension.Length; at += partLength)
                Add(App1, ExtensionName, [.. Encoding.ASCII.GetBytes(digest), .. BigEndian.UInt32(extension.Length), .. BigEndian.UInt32(at), .. extension.AsSpan(at, Math.Min(partLength, extension.Length - at))]);
        }
    }

    private static byte[] Density(double perUnit) => BigEndian.UInt16((int)Math.Clamp(Math.Round(perUnit), 1, ushort.MaxValue));
}
