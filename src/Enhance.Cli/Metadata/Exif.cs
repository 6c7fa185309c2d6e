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

    /// <summary>The main directory: an empty one if there is no block, or it cannot be read.</summary>
    public static TiffDirectory Read(byte[]? block) => Open(block)?.First() ?? new TiffDirectory();

    /// <summary>Cameras set to Adobe RGB embed no profile. They call the colour space uncalibrated and the file "R03"; a few give the space as 2.</summary>
    public static bool StatesAdobeRgb(TiffDirectory main) =>
        main.Children.GetValueOrDefault(TiffTag.ExifDirectory) is { } exif && exif.Number(TiffTag.ColourSpace) is not 1 and var space
        && (space == 2 || exif.Children.GetValueOrDefault(TiffTag.InteroperabilityDirectory)?.Bytes(TiffTag.InteroperabilityIndex) is [(byte)'R', (byte)'0', (byte)'3', ..]);

    public static byte[] Encode(TiffDirectory main)
    {
        using var block = new MemoryStream();
        block.Write("II*\0\0\0\0\0"u8);
        main.AppendAsFirst(block);
        return block.ToArray();
    }

    /// <summary>The block as it applies to the upright, enhanced picture: no rotation, and no thumbnail of the old one.</summary>
    public static byte[] ForResult(byte[] original, bool sidesSwapped)
    {
        if (Open(original) is not { } reader) return original;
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

    private static TiffReader? Open(byte[]? block) => TiffReader.Open(new MemoryStream(block ?? [])) is { IsBigTiff: false } reader ? reader : null;

    private static byte[] WithoutThumbnail(byte[] block, TiffDirectory thumbnail)
    {
        if (thumbnail.Number(TiffTag.ThumbnailOffset) is not { } start || thumbnail.Number(TiffTag.ThumbnailLength) is not { } length) return block;

        // Editors leave wrong offsets behind, so only bytes that really are a JPEG are wiped.
        if (start >= block.Length || block.AsSpan((int)start) is not [0xFF, 0xD8, ..]) return block;
        if (start + length >= block.Length) return block[..(int)start];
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
