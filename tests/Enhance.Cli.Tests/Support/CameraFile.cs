using static Enhance.Cli.Metadata.BigEndian;

namespace Enhance.Cli.Tests.Support;

/// <summary>JPEGs with metadata laid out by hand, as a camera and an editor leave it.</summary>
internal static class CameraFile
{
    public static byte[] MakerNote => "private maker note"u8.ToArray();

    public static byte[] Thumbnail { get; } = [0xFF, 0xD8, .. "the old dark picture"u8, 0xFF, 0xD9];

    public static byte[] Caption { get; } = [0x1C, 2, 120, 0, 6, .. "Sunset"u8];

    /// <summary>Big-endian: the main directory at 8, its values at 86, the EXIF directory at 108, and the thumbnail's at 168.</summary>
    public static byte[] Exif(int orientation, int width = 37, int height = 23) =>
    [
        .. "Exif\0\0MM\0*"u8, .. UInt32(8),
        .. UInt16(6), .. Entry(0x010F, 2, 6, 86), .. Entry(0x0112, 3, 1, orientation << 16), .. Entry(0x011A, 5, 1, 92), .. Entry(0x011B, 5, 1, 100),
        .. Entry(0x0128, 3, 1, 2 << 16), .. Entry(0x8769, 4, 1, 108), .. UInt32(168),
        .. "Maker\0"u8, .. UInt32(300), .. UInt32(1), .. UInt32(150), .. UInt32(1),
        .. UInt16(3), .. Entry(0x927C, 7, MakerNote.Length, 150), .. Entry(0xA002, 4, 1, width), .. Entry(0xA003, 4, 1, height), .. UInt32(0),
        .. MakerNote,
        .. UInt16(2), .. Entry(0x0201, 4, 1, 198), .. Entry(0x0202, 4, 1, Thumbnail.Length), .. UInt32(0),
        .. Thumbnail,
    ];

    public static byte[] Photoshop() => [.. "Photoshop 3.0\0"u8, .. Resource(0x0404, Caption), .. Resource(0x040C, Thumbnail)];

    public static byte[] Jpeg(Image picture, params (byte Marker, byte[] Content)[] segments)
    {
        byte[] bare = picture.JpegsaveBuffer(q: 95, keep: Enums.ForeignKeep.Icc | Enums.ForeignKeep.Xmp);
        return [.. bare[..2], .. segments.SelectMany(segment => (byte[])[0xFF, segment.Marker, .. UInt16(segment.Content.Length + 2), .. segment.Content]), .. bare[2..]];
    }

    private static byte[] Entry(int tag, int type, int count, int value) => [.. UInt16(tag), .. UInt16(type), .. UInt32(count), .. UInt32(value)];

    public static byte[] Resource(int id, byte[] content) => [.. "8BIM"u8, .. UInt16(id), 0, 0, .. UInt32(content.Length), .. content, .. new byte[content.Length % 2]];
}
