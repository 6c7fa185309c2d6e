namespace Enhance.Cli.Metadata;

/// <summary>Moves EXIF out of and into TIFF files, where it is mixed with the image's own tags. libvips does neither.</summary>
internal static class TiffExif
{
    /// <summary>The tags of the main directory that describe the photo rather than how its pixels are stored.</summary>
    private static readonly TiffTag[] Descriptive =
    [
        TiffTag.DocumentName, TiffTag.ImageDescription, TiffTag.Make, TiffTag.Model, TiffTag.Software, TiffTag.DateTime, TiffTag.Artist,
        TiffTag.HostComputer, TiffTag.Rating, TiffTag.RatingPercent, TiffTag.Copyright, TiffTag.WindowsTitle, TiffTag.WindowsComment,
        TiffTag.WindowsAuthor, TiffTag.WindowsKeywords, TiffTag.WindowsSubject,
    ];

    /// <summary>An EXIF block, or null if the file has nothing to put in one.</summary>
    public static byte[]? Extract(TiffReader tiff)
    {
        TiffDirectory source = tiff.First(), exif = new();
        CopyDescription(source, exif);
        if (exif.Fields.Count + exif.Children.Count == 0) return null;
        Copy(source, exif, [TiffTag.XResolution, TiffTag.YResolution, TiffTag.ResolutionUnit]);

        using var block = new MemoryStream();
        block.Write("II*\0\0\0\0\0"u8);
        exif.AppendAsFirst(block);
        return block.ToArray();
    }

    /// <summary>Adds EXIF, and IPTC, which libvips would cut short, to a TIFF that it has just written. False if that is a BigTIFF.</summary>
    public static bool TryEmbed(PhotoMetadata metadata, Stream tiff)
    {
        if (metadata is { Exif: null, Iptc: null }) return true;
        if (TiffReader.Open(tiff) is not { IsBigEndian: false } target) return false;
        TiffDirectory merged = target.First();
        if (TiffReader.Open(new MemoryStream(metadata.Exif ?? [])) is { } exif) CopyDescription(exif.First(), merged);
        if (Iptc.Records(metadata.Iptc ?? []) is { Length: > 0 } records) merged.Fields[TiffTag.Iptc] = new TiffField(TiffField.Bytes, (uint)records.Length, records, Position: 0);
        merged.AppendAsFirst(tiff);
        return true;
    }

    private static void CopyDescription(TiffDirectory from, TiffDirectory to)
    {
        Copy(from, to, Descriptive);
        foreach ((TiffTag tag, TiffDirectory child) in from.Children)
        {
            if (child.Fields.Count > 0) to.Children[tag] = child;
        }
    }

    private static void Copy(TiffDirectory from, TiffDirectory to, ReadOnlySpan<TiffTag> tags)
    {
        foreach (TiffTag tag in tags)
        {
            if (from.Fields.TryGetValue(tag, out TiffField? field)) to.Fields[tag] = field;
        }
    }
}
