using Enhance.Cli.Metadata;

namespace Enhance.Cli.Containers;

/// <summary>Moves metadata out of and into TIFF files, where it is mixed with the image's own tags.</summary>
internal static class TiffMetadata
{
    /// <summary>The tags of the main directory that describe the photo rather than how its pixels are stored.</summary>
    private static readonly TiffTag[] Descriptive =
    [
        TiffTag.DocumentName, TiffTag.ImageDescription, TiffTag.Make, TiffTag.Model, TiffTag.PageName, TiffTag.Software, TiffTag.DateTime, TiffTag.Artist,
        TiffTag.HostComputer, TiffTag.Rating, TiffTag.RatingPercent, TiffTag.Copyright, TiffTag.WindowsTitle, TiffTag.WindowsComment,
        TiffTag.WindowsAuthor, TiffTag.WindowsKeywords, TiffTag.WindowsSubject,
    ];

    /// <param name="photo">The photo's directory.</param>
    /// <param name="first">The file's first. If that is a preview, it often has the metadata.</param>
    public static PhotoMetadata Read(TiffDirectory photo, TiffDirectory first)
    {
        var exif = new TiffDirectory();
        CopyDescription(first, exif);
        CopyDescription(photo, exif);
        bool hasExif = exif.Fields.Count + exif.Children.Count > 0;
        var resolution = Resolution.Of(photo);
        resolution?.AddTo(exif);

        // Photoshop declares the records as 32-bit numbers, though they are bytes in either byte order.
        byte[]? iptc = Bytes(TiffTag.Iptc);
        if (iptc is [not 0x1C, _, _, 0x1C, ..]) iptc = [.. iptc.Chunk(4).SelectMany(Enumerable.Reverse)];
        byte[]? list = Bytes(TiffTag.PhotoshopResources);
        if (iptc is [(byte)'8', (byte)'B', ..]) (list, iptc) = (list ?? iptc, PhotoshopResources.Iptc(iptc));
        return new PhotoMetadata
        {
            Profile = Bytes(TiffTag.Profile),
            Exif = hasExif ? Exif.Encode(exif) : null,
            Xmp = Bytes(TiffTag.Xmp),
            Photoshop = PhotoshopResources.ForResult(list, iptc),
            Resolution = resolution,
        };

        byte[]? Bytes(TiffTag tag) => photo.Bytes(tag) ?? first.Bytes(tag);
    }

    /// <summary>Completes a TIFF that libvips has just written with a resolution of its own making. False if that is a BigTIFF.</summary>
    public static bool TryEmbed(PhotoMetadata metadata, Stream tiff)
    {
        if (TiffReader.Open(tiff) is not { IsBigEndian: false, IsBigTiff: false } target) return false;
        TiffDirectory merged = target.First();
        foreach (TiffTag tag in (ReadOnlySpan<TiffTag>)[TiffTag.XResolution, TiffTag.YResolution, TiffTag.ResolutionUnit]) merged.Fields.Remove(tag);
        metadata.Resolution?.AddTo(merged);
        CopyDescription(Exif.Read(metadata.Exif), merged);
        if (PhotoshopResources.Iptc(metadata.Photoshop) is { } records) merged.Fields[TiffTag.Iptc] = new TiffField(TiffField.Undefined, records);
        if (PhotoshopResources.HasMoreThanIptc(metadata.Photoshop)) merged.Fields[TiffTag.PhotoshopResources] = new TiffField(TiffField.Byte, metadata.Photoshop!);
        merged.AppendAsFirst(tiff);
        return true;
    }

    private static void CopyDescription(TiffDirectory from, TiffDirectory to)
    {
        foreach (TiffTag tag in Descriptive)
        {
            if (from.Fields.TryGetValue(tag, out TiffField? field)) to.Fields[tag] = field;
        }

        foreach ((TiffTag tag, TiffDirectory child) in from.Children)
        {
            if (child.Fields.Count > 0) to.Children[tag] = child;
        }
    }
}
