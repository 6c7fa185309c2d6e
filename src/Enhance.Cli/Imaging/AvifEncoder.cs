using NetVips;
using static NetVips.Enums;

namespace Enhance.Cli.Imaging;

internal static class AvifEncoder
{
    /// <summary>Of 0 to 9. It is low so that a full-size photo takes seconds.</summary>
    private const int Effort = 1;

    /// <summary>libvips would rebuild EXIF, so it is given a stand-in that is longer, and the photo's own is written over that.</summary>
    /// <param name="image">With its profile and XMP.</param>
    /// <param name="quality">Null for lossless.</param>
    /// <param name="exif">From its TIFF header on.</param>
    /// <param name="file">Receives the AVIF.</param>
    /// <param name="cancellation">Stops the writing.</param>
    public static void Write(Image image, int? quality, byte[]? exif, Stream file, CancellationToken cancellation)
    {
        const string mark = "EXIF stand-in";
        using Image marked = image.Mutate(copy =>
        {
            if (exif is not null) copy.Set(GValue.GStrType, VipsField.Description, mark.PadRight(exif.Length, '.'));
        });

        // Ten bits are the most that viewers generally show.
        int bits = image.Format == BandFormat.Uchar ? 8 : quality is null ? 12 : 10;
        using var encoded = new MemoryStream();
        StreamTarget.Write(encoded, target => marked.HeifsaveTarget(
            target, q: quality, lossless: quality is null, bitdepth: bits, compression: ForeignHeifCompression.Av1, effort: Effort,
            keep: ForeignKeep.Icc | ForeignKeep.Xmp | (exif is null ? 0 : ForeignKeep.Exif)), cancellation);
        Span<byte> bytes = encoded.GetBuffer().AsSpan(0, (int)encoded.Length);
        if (exif is not null)
        {
            int description = bytes.IndexOf(System.Text.Encoding.ASCII.GetBytes(mark)), header = bytes[..description].LastIndexOf("II*\0"u8);
            bytes[header..(description + Math.Max(mark.Length, exif.Length))].Clear();
            exif.CopyTo(bytes[header..]);
        }

        file.Write(bytes);
    }
}
