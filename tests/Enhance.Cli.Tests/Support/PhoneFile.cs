using System.Text;
using static Enhance.Cli.Metadata.BigEndian;

namespace Enhance.Cli.Tests.Support;

/// <summary>JPEGs with more than a picture in them, laid out as phones and cameras do it.</summary>
internal static class PhoneFile
{
    public const string Google = "http://ns.google.com/photos/";

    public static byte[] Video => [.. UInt32(24), .. "ftypmp42\0\0\0\0isommp42"u8, .. UInt32(308), .. "mdat"u8, .. Random(300)];

    public static byte[] Random(int length)
    {
        byte[] bytes = new byte[length];
        new Random(length).NextBytes(bytes);
        return bytes;
    }

    public static byte[] Jpeg(params (byte, byte[])[] segments) => CameraFile.Jpeg(Pictures.Dark(), segments);

    public static byte[] Small(int bands, params (byte, byte[])[] segments) => CameraFile.Jpeg(Pictures.Noise(16, 8, bands), segments);

    /// <summary>A packet with a rating, which must always survive.</summary>
    public static string Packet(string attributes, string elements = "") => $"""
        <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
        <rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmp:Rating="4" {attributes}>{elements}</rdf:Description></rdf:RDF></x:xmpmeta>
        """;

    public static (byte, byte[]) Xmp(string attributes, string elements = "") => Xmp(Encoding.UTF8.GetBytes(Packet(attributes, elements)));

    public static (byte, byte[]) Xmp(byte[] packet) => (0xE1, [.. "http://ns.adobe.com/xap/1.0/\0"u8, .. packet]);

    /// <summary>The extension comes in parts, in the wrong order and before the main packet.</summary>
    public static (byte, byte[])[] ExtendedXmp(string attributes)
    {
        const string digest = "0123456789ABCDEF0123456789ABCDEF";
        byte[] extension = Encoding.UTF8.GetBytes(Packet(attributes).Replace("xmp:Rating=\"4\"", "", StringComparison.Ordinal));
        int size = Math.Min(60_000, extension.Length / 2);
        return
        [
            .. extension.Chunk(size).Select((part, index) => ((byte)0xE1, (byte[])
                [.. "http://ns.adobe.com/xmp/extension/\0"u8, .. Encoding.ASCII.GetBytes(digest), .. UInt32(extension.Length), .. UInt32(index * size), .. part])).Reverse(),
            Xmp($"xmlns:xmpNote='http://ns.adobe.com/xmp/note/' xmpNote:HasExtendedXMP='{digest}'"),
        ];
    }

    /// <summary>A second picture after some filling, with an MPF index that gives it a type.</summary>
    public static byte[] MultiPicture(int type, byte[] second, byte[] filling, params (byte, byte[])[] segments)
    {
        const int indexHeader = 10;
        byte[] first = With(0);
        return [.. With(first.Length + filling.Length - indexHeader), .. filling, .. second];

        byte[] With(int offset) => Jpeg(
        [
            (0xE2, [.. "MPF\0MM\0*"u8, .. UInt32(8), .. UInt16(1), 0xB0, 2, 0, 7, .. UInt32(32), .. UInt32(26), .. UInt32(0),
                .. UInt32(0x030000), .. new byte[12], .. UInt32(type), .. UInt32(second.Length), .. UInt32(offset), .. UInt32(0)]),
            .. segments,
        ]);
    }

    /// <summary>One named block, and the table that Samsung's trailers end with.</summary>
    public static byte[] Samsung(string name, byte[] content)
    {
        byte[] block = [0, 0, 1, 10, .. BitConverter.GetBytes(name.Length), .. Encoding.ASCII.GetBytes(name), .. content];
        return [.. block, .. "SEFHk\0\0\0"u8, 1, 0, 0, 0, 0, 0, 1, 10, .. BitConverter.GetBytes(block.Length), .. BitConverter.GetBytes(block.Length), 24, 0, 0, 0, .. "SEFT"u8];
    }

    /// <summary>The scan header ends in zeros, about which libjpeg warns.</summary>
    public static byte[] WithSamsungScanHeader(byte[] jpeg)
    {
        byte[] copy = [.. jpeg];
        copy[jpeg.AsSpan().IndexOf((byte[])[0xFF, 0xDA]) + 12] = 0;
        return copy;
    }
}
