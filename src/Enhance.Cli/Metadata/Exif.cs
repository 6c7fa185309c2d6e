namespace Enhance.Cli.Metadata;

/// <summary>
/// Edits an EXIF block where it lies. libvips would rebuild it, which drops unknown tags and
/// moves maker notes away from the offsets inside them.
/// </summary>
internal static class Exif
{
    /// <summary>What precedes the block in a JPEG, and by mistake in some other files.</summary>
    public static ReadOnlySpan<byte> Prefix => "Exif\0\0"u8;

    public static byte[] WithoutPrefix(byte[] block) => block.AsSpan().StartsWith(Prefix[..4]) ? block[Math.Min(Prefix.Length, block.Length)..] : block;

    public static int? Orientation(byte[] block) => (int?)TiffReader.Open(new MemoryStream(block))?.First().Number(TiffTag.Orientation);

    public static (double X, double Y)? PixelsPerMillimetre(byte[] block)
    {
        const int centimetres = 3;
        TiffDirectory? main = TiffReader.Open(new MemoryStream(block))?.First();
        double millimetres = main?.Number(TiffTag.ResolutionUnit) == centimetres ? 10 : 25.4;
        return (main?.Fields.GetValueOrDefault(TiffTag.XResolution)?.Ratio, main?.Fields.GetValueOrDefault(TiffTag.YResolution)?.Ratio) is ({ } x, { } y)
            ? (x / millimetres, y / millimetres)
            : null;
    }

    /// <summary>The block as it applies to the upright, enhanced picture: no rotation, and no thumbnail of the old one.</summary>
    public static byte[] ForResult(byte[] original, bool sidesSwapped)
    {
        if (TiffReader.Open(new MemoryStream(original)) is not { } reader) return original;
        byte[] block = [.. original];
        TiffDirectory main = reader.First();

        if (main.Fields.TryGetValue(TiffTag.Orientation, out TiffField? orientation))
        {
            ReadOnlySpan<byte> oneShortOfValueOne = reader.IsBigEndian ? [0, 3, 0, 0, 0, 1, 0, 1, 0, 0] : [3, 0, 1, 0, 0, 0, 1, 0, 0, 0];
            oneShortOfValueOne.CopyTo(AfterTag(block, orientation));
        }

        if (sidesSwapped)
        {
            Swap(block, main, TiffTag.ImageWidth, TiffTag.ImageLength);
            Swap(block, main, TiffTag.XResolution, TiffTag.YResolution);
            if (main.Children.TryGetValue(TiffTag.ExifDirectory, out TiffDirectory? exif)) Swap(block, exif, TiffTag.PixelXDimension, TiffTag.PixelYDimension);
        }

        if (main.LinkPosition != 0) block.AsSpan((int)main.LinkPosition, 4).Clear();
        return WithoutThumbnail(block, reader.After(main));
    }

    private static byte[] WithoutThumbnail(byte[] block, TiffDirectory thumbnail)
    {
        if (thumbnail.Number(TiffTag.ThumbnailOffset) is not { } start || thumbnail.Number(TiffTag.ThumbnailLength) is not { } length) return block;

        // Editors leave wrong offsets behind, so only bytes that really are a JPEG are wiped.
        if (start >= block.Length || block.AsSpan((int)start) is not [0xFF, 0xD8, ..]) return block;
        if ((long)start + length >= block.Length) return block[..(int)start];
        block.AsSpan((int)start, (int)length).Clear();
        return block;
    }

    private static void Swap(byte[] block, TiffDirectory directory, TiffTag first, TiffTag second)
    {
        if (!directory.Fields.TryGetValue(first, out TiffField? a) || !directory.Fields.TryGetValue(second, out TiffField? b)) return;
        byte[] saved = AfterTag(block, a).ToArray();
        AfterTag(block, b).CopyTo(AfterTag(block, a));
        saved.CopyTo(AfterTag(block, b));
    }

    private static Span<byte> AfterTag(byte[] block, TiffField field) => block.AsSpan((int)field.Position + 2, TiffField.EntrySize - 2);
}
