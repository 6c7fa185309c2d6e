using System.Buffers.Binary;
using Enhance.Cli.Metadata;
using static Enhance.Cli.Containers.JpegSegments;

namespace Enhance.Cli.Containers;

/// <summary>Reads a JPEG's metadata, and finds what else it holds.</summary>
internal static class JpegFile
{
    public static Contents Read(Stream file)
    {
        var layout = new JpegLayout(file, 0);
        List<byte[]> exif = [], photoshop = [], extension = [];
        List<(byte, byte[])> others = [];
        List<string> warnings = [];
        var listed = new PictureIndex([], 0);
        (byte[]? xmp, Resolution? resolution) = (null, null);
        foreach ((byte marker, long position, byte[] content) in layout.Segments)
        {
            if (Is(App1, Exif.Prefix[..5]))
            {
                // A long block goes on in further segments; one with a header of its own is a second block.
                byte[] block = Exif.WithoutPrefix(content);
                if (exif.Count == 0 || (exif[^1].Length > MaxContentLength - 1024 && TiffReader.Open(new MemoryStream(block)) is null)) exif.Add(block);
                else warnings.Add("its second EXIF block was left out");
            }
            else if (Is(App1, XmpName))
            {
                if (xmp is not null) warnings.Add("its second XMP packet was left out");
                xmp ??= content[XmpName.Length..];
            }
            else if (Is(App1, ExtensionName)) extension.Add(content[ExtensionName.Length..]);
            else if (Is(App13, PhotoshopName)) photoshop.Add(content[PhotoshopName.Length..]);
            else if (Is(App2, "MPF\0"u8)) listed = new PictureIndex(content[4..], position + 4);
            else if (Is(App11, "JP"u8) && content.AsSpan().IndexOf("c2pa"u8) >= 0) warnings.Add(PngFile.CredentialsLeftOut);
            else if (Is(JpegLayout.App0, JfifName) && content.Length >= 12) resolution ??= Resolution.Of(content[8] << 8 | content[9], content[10] << 8 | content[11], (ResolutionUnit)content[7]);
            else if (!DescribesOldPixels(marker, content)) others.Add((marker, content));

            bool Is(byte wanted, ReadOnlySpan<byte> name) => marker == wanted && content.AsSpan().StartsWith(name);
        }

        byte[]? exifBlock = Join(exif);
        TiffDirectory tags = Exif.Read(exifBlock);
        bool hasMakerNote = tags.Children.GetValueOrDefault(TiffTag.ExifDirectory)?.Bytes(TiffTag.MakerNote) is not null;
        var trailer = new Trailer(file, layout.End, (position, picture) => listed.Identify(position, picture, layout, hasMakerNote));
        List<string> extras = trailer.Extras;

        // Samsung's panoramas have no end marker, so the start of what follows them passes for pixels.
        long seam = Math.Max(layout.LastScan, layout.End - MaxContentLength);
        if (!layout.HasEndMarker && Trailer.NamedIn(file.ReadAt(seam, 2 * MaxContentLength)) is [_, ..] named) extras = [.. named, .. extras.Where(extra => extra != Extra.UnknownData)];
        if (extras.Exists(extra => extra is Extra.UnknownData or Extra.Pictures) && Extra.NamedIn(xmp).Contains(Extra.DepthMap)) extras = [.. extras.Where(extra => extra != Extra.UnknownData), Extra.DepthMap];
        if (layout.Segments.Exists(segment => segment.Marker == App11 && IsHdrLayer(segment.Content))) extras.Add(Extra.GainMap);

        return new Contents(new PhotoMetadata
        {
            Exif = exifBlock,
            Xmp = xmp,
            Photoshop = PhotoshopResources.ForResult(Join(photoshop)),
            Resolution = Resolution.Of(tags) ?? resolution,
            JpegSegments = others,
            JpegTrailer = extras.Count == 0 ? trailer.Note : [],
        })
        {
            IsTruncated = !layout.HasAllScans,
            Extras = extras,
            Warnings = warnings,
            ExtendedXmp = extension.Count == 0 ? null : JoinExtension(extension, xmp ?? []),
            Patches = layout.Repairs,
            MissingEndMarker = layout.HasEndMarker ? null : layout.End,
        };
    }

    /// <summary>JPEG-HDR's or JPEG XT's.</summary>
    private static bool IsHdrLayer(ReadOnlySpan<byte> content) => content.StartsWith("HDR_RI"u8) || content.IndexOf("RESI"u8) == 12;

    /// <summary>Thumbnails, the profile and colour transform, which the encoder writes anew, and what belongs to a gain map or a signature.</summary>
    private static bool DescribesOldPixels(byte marker, ReadOnlySpan<byte> content) => marker is JpegLayout.App0 or App11 or App14
        || content.StartsWith("ICC_PROFILE"u8) || content.StartsWith("FPXR"u8) || content.StartsWith("urn:iso:"u8) || content.StartsWith("AROT"u8) || content is [0xFF, 0xD8, ..];

    private static byte[]? Join(IEnumerable<byte[]> parts)
    {
        using var whole = new MemoryStream();
        foreach (byte[] part in parts) whole.Write(part);
        return whole.Length == 0 ? null : whole.ToArray();
    }

    /// <summary>Each part has the digest, the whole length and its own offset. Null if the main packet names none of them: they are left from an earlier edit.</summary>
    private static byte[]? JoinExtension(List<byte[]> parts, byte[] main)
    {
        const int digest = 32, header = digest + 8;
        return Join(parts.Where(part => part.Length > header && main.AsSpan().IndexOf(part.AsSpan(0, digest)) >= 0)
            .OrderBy(part => BinaryPrimitives.ReadUInt32BigEndian(part.AsSpan(header - 4))).Select(part => part[header..]));
    }
}
