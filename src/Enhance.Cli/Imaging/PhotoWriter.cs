using Enhance.Cli.Metadata;
using NetVips;
using static NetVips.Enums;

namespace Enhance.Cli.Imaging;

/// <summary>Encodes one picture with its metadata.</summary>
/// <param name="metadata">Written as far as the format has room for it.</param>
/// <param name="quality">For JPEG and lossy WebP.</param>
/// <param name="losslessWebP">Whether WebP keeps every pixel.</param>
/// <param name="warnings">Receives what the format cannot hold.</param>
/// <param name="cancellation">Stops the encoder.</param>
internal sealed class PhotoWriter(PhotoMetadata metadata, int quality, bool losslessWebP, ICollection<string> warnings, CancellationToken cancellation)
{
    public const int DefaultQuality = 95;

    /// <summary>Classic TIFF ends at 4 GiB; this leaves room for pixels that do not compress.</summary>
    private const long BigTiffBytes = 4_000_000_000;

    public void Write(Raster raster, ImageFormat format, Stream file)
    {
        Libvips.Start();
        try
        {
            using Image image = Describe(raster);
            if (format == ImageFormat.Jpeg) WriteJpeg(image, file);
            else if (format == ImageFormat.Png) WritePng(image, file);
            else if (format == ImageFormat.WebP) WriteWebP(image, file);
            else WriteTiff(image, file);
        }
        catch (Exception exception) when (exception.GetBaseException() is VipsException cause)
        {
            throw new UserException($"the result could not be encoded as {format.Name} ({Libvips.Cause(cause.Message)})");
        }
    }

    private Image Describe(Raster raster)
    {
        bool profileFits = metadata.Profile is { Length: > 20 } icc && icc.AsSpan(16).StartsWith(raster.Bands < 3 ? "GRAY"u8 : "RGB "u8);
        if (metadata.Profile is not null && !profileFits) warnings.Add("its ICC profile does not fit its channels and was left out");
        using Image pixels = raster.AsImage();
        (double x, double y) = metadata.PixelsPerMillimetre;
        using Image typed = pixels.Copy(interpretation: raster.Bands < 3 ? Interpretation.Bw : Interpretation.Srgb, xres: x, yres: y);
        return typed.Mutate(image =>
        {
            if (profileFits) image.Set(GValue.BlobType, VipsField.Profile, metadata.Profile);
            if (metadata.Xmp is { Length: > 0 } xmp) image.Set(GValue.BlobType, VipsField.Xmp, xmp);
            image.Set(GValue.RefStrType, VipsField.ResolutionUnit, metadata.PrefersCentimetres ? "cm" : "in");
            foreach ((string name, string text) in metadata.PngText) image.Set(GValue.RefStrType, name, text);
        });
    }

    private void WriteJpeg(Image image, Stream file)
    {
        bool hasAlpha = image.Bands % 2 == 0;
        if (hasAlpha) warnings.Add("JPEG has no transparency, so it was flattened on white");
        using Image opaque = hasAlpha ? image.Flatten(background: [255]) : image.Copy();
        JpegEncoder.Write(opaque, quality, JpegSegments.Encode(metadata, warnings), file, cancellation);
    }

    private void WritePng(Image image, Stream file)
    {
        // A PNG may have a profile or an sRGB chunk, not both.
        byte[] colour = [.. metadata.PngColour.Where(chunk => chunk.Key != "sRGB" || metadata.Profile is null).SelectMany(chunk => PngChunks.Encode(chunk.Key, chunk.Value))];
        byte[] chunks = metadata.Exif is { } exif ? [.. colour, .. PngChunks.Encode("eXIf", exif)] : colour;

        // Our chunks belong after the header, which libvips has yet to write. So they go first, and then the two change places.
        file.Write(chunks);
        StreamTarget.Write(file, target => image.PngsaveTarget(target, filter: ForeignPngFilter.All, keep: ForeignKeep.Icc | ForeignKeep.Xmp | ForeignKeep.Other), cancellation);
        byte[] header = file.ReadAt(chunks.Length, PngChunks.HeaderLength);
        file.Position = 0;
        file.Write([.. header, .. chunks]);
    }

    private void WriteWebP(Image image, Stream file)
    {
        bool hasGreyProfile = image.Bands < 3 && image.Contains(VipsField.Profile);
        if (hasGreyProfile) warnings.Add("WebP cannot hold a grey profile, so it was converted to sRGB");
        using Image colour = hasGreyProfile ? image.IccTransform("srgb", embedded: true, inputProfile: "srgb", depth: 8) : image.Copy();

        // libwebp writes nothing until it has finished, so it cannot be stopped by a failed write.
        using CancellationTokenRegistration stop = cancellation.Register(() => colour.SetKill(true));

        // WebP has no field for the resolution, so libvips makes an EXIF chunk for it. The photo's own takes its place.
        using var encoded = new MemoryStream();
        StreamTarget.Write(encoded, target => colour.WebpsaveTarget(
            target, q: losslessWebP ? null : quality, lossless: losslessWebP, exact: true, smartSubsample: true, keep: ForeignKeep.Icc | ForeignKeep.Xmp | ForeignKeep.Exif), cancellation);
        WebPChunks.CopyWithExif(encoded, metadata.Exif, file);
    }

    private void WriteTiff(Image image, Stream file)
    {
        bool isBig = (long)image.Width * image.Height * image.Bands > BigTiffBytes;
        StreamTarget.Write(file, target => image.TiffsaveTarget(
            target, compression: ForeignTiffCompression.Deflate, predictor: ForeignTiffPredictor.Horizontal, bigtiff: isBig, keep: ForeignKeep.Icc | ForeignKeep.Xmp), cancellation);
        if (!TiffExif.TryEmbed(metadata, file)) warnings.Add("its EXIF and IPTC data could not be stored in a TIFF of over 4 GB and were left out");
    }
}
