using System.Buffers.Binary;

namespace Enhance.Cli.Metadata;

/// <summary>Photoshop's list of clipping paths, print settings and the like. Outside TIFF it is also where IPTC captions and keywords go.</summary>
internal static class PhotoshopResources
{
    private const ushort IptcId = 0x0404, OldThumbnailId = 0x0409, ThumbnailId = 0x040C, ExifCopyId = 0x0422, XmpCopyId = 0x0424;

    /// <summary>The list with the given IPTC records, if any, and less what describes the old picture. Null if nothing is left.</summary>
    public static byte[]? ForResult(byte[]? list, byte[]? iptc = null)
    {
        using var kept = new MemoryStream();
        if (iptc is not null) kept.Write([.. "8BIM"u8, .. BigEndian.UInt16(IptcId), 0, 0, .. BigEndian.UInt32(iptc.Length), .. iptc, .. new byte[iptc.Length % 2]]);
        foreach ((ushort id, Range whole, _) in Items(list))
        {
            if (id is OldThumbnailId or ThumbnailId or ExifCopyId or XmpCopyId || (id == IptcId && iptc is not null)) continue;
            kept.Write(list.AsSpan(whole));
        }

        return kept.Length == 0 ? null : kept.ToArray();
    }

    public static byte[]? Iptc(byte[]? list) => Items(list).Where(item => item.Id == IptcId).Select(item => list![item.Content]).FirstOrDefault(records => records.Length > 0);

    public static bool HasMoreThanIptc(byte[]? list) => Items(list).Any(item => item.Id != IptcId);

    public static bool HasPaths(byte[]? list) => Items(list).Any(item => item.Id is >= 2000 and < 2998);

    /// <summary>Each is "8BIM", an id, a name, a length and the content; name and content are padded to even lengths.</summary>
    private static IEnumerable<(ushort Id, Range Whole, Range Content)> Items(byte[]? list)
    {
        for (int start = 0; list is not null && start + 12 <= list.Length && list[start] != 0;)
        {
            int content = start + 6 + ((list[start + 6] + 2) & ~1) + 4;
            if (content > list.Length) yield break;
            uint length = BinaryPrimitives.ReadUInt32BigEndian(list.AsSpan(content - 4));
            if (length > list.Length - content) yield break;
            int end = Math.Min(list.Length, content + (int)(length + length % 2));
            yield return (BinaryPrimitives.ReadUInt16BigEndian(list.AsSpan(start + 4)), start..end, content..(content + (int)length));
            start = end;
        }
    }
}
