using System.Buffers.Binary;

namespace Enhance.Cli.Metadata;

/// <summary>IPTC captions and keywords. TIFF stores the bare records; JPEG wraps them in a list of Photoshop resources.</summary>
internal static class Iptc
{
    private const ushort RecordsId = 0x0404, OldThumbnailId = 0x0409, ThumbnailId = 0x040C;

    private static ReadOnlySpan<byte> Signature => "Photoshop 3.0\0"u8;

    /// <summary>The resource list for a JPEG, less Photoshop's thumbnail of the old picture.</summary>
    public static byte[] ForJpeg(byte[] data)
    {
        if (!data.AsSpan().StartsWith(Signature))
            return [.. Signature, .. "8BIM"u8, RecordsId >> 8, RecordsId & 255, 0, 0, .. BigEndian.UInt32(data.Length), .. data, .. new byte[data.Length % 2]];
        return [.. Signature, .. Resources(data).Where(resource => resource.Id is not (OldThumbnailId or ThumbnailId)).SelectMany(resource => data[resource.Whole])];
    }

    /// <summary>The bare records; null if a resource list has none.</summary>
    public static byte[]? Records(byte[] data) => data.AsSpan().StartsWith(Signature)
        ? Resources(data).Where(resource => resource.Id == RecordsId).Select(resource => data[resource.Content]).FirstOrDefault()
        : data;

    /// <summary>Each is "8BIM", an id, a name, a length and the content; name and content are padded to even lengths.</summary>
    private static IEnumerable<(ushort Id, Range Whole, Range Content)> Resources(byte[] data)
    {
        for (int start = Signature.Length; start + 12 <= data.Length;)
        {
            int content = start + 6 + ((data[start + 6] + 2) & ~1) + 4;
            if (content > data.Length) yield break;
            uint length = BinaryPrimitives.ReadUInt32BigEndian(data.AsSpan(content - 4));
            if (length > data.Length - content) yield break;
            int end = Math.Min(data.Length, content + (int)(length + length % 2));
            yield return (BinaryPrimitives.ReadUInt16BigEndian(data.AsSpan(start + 4)), start..end, content..(content + (int)length));
            start = end;
        }
    }
}
