using Enhance.Cli.Containers;
using Enhance.Cli.Metadata;
using NetVips;
using static NetVips.Enums;

namespace Enhance.Cli.Imaging;

/// <summary>Encodes one picture with its metadata.</summary>
/// <param name="metadata">Written as far as the format has room for it.</param>
/// <param name="quality">For JPEG, and for WebP and AVIF unless they are lossless.</param>
/// <param name="lossless">Whether WebP and AVIF keep every pixel.</param>
/// <param name="warnings">Receives what the format cannot hold.</param>
/// <param name="cancellation">Stops the encoder.</param>
internal sealed class PhotoWriter(PhotoMetadata metadata, int quality, bool lossless, ICollection<string> warnings, CancellationToken cancellation)
{
    public const int DefaultQuality = 95;

    /// <summary>Classic TIFF ends at 4 GiB; this leaves room for pixels that do not compress.</summary>
    private const long BigTiffBytes = 4_000_000_000;

    /// <summary>May dispose of the picture's source.</summary>
    public void Write(Picture picture, ImageFormat format, Stream file)
    {
        Libvips.Start();
        WarnOfMetadataWithNoPlaceIn(format);
        try
        {
            if (format == ImageFormat.Jpeg) WriteJpeg(picture, file);
            else WriteWhole(picture, format, file);
        }
        catch (Exception exception) when (exception.GetBaseException() is VipsException cause)
        {
            throw new UserException($"the result could not be encoded as {format.Name} ({Libvips.Cause(cause.Message)})");
        }
    }

    private void WriteWhole(Picture picture, ImageFormat format, Stream file)
    {
        using var raster = new Raster(picture.Width, picture.Height, picture.Bands, format.HoldsDeepPixels ? picture.Source.View.Depth : BitDepth.Eight);
        picture.Draw(0, picture.Height, raster, Environment.ProcessorCount, cancellation);

        // These encoders are slow, and need only the result.
        picture.Source.Dispose();
        using Image pixels = raster.AsImage(picture.Height), described = Describe(pixels, format), image = described.Mutate(copy =>
        {
            if (metadata.Xmp is { } xmp) copy.Set(GValue.BlobType, VipsField.Xmp, xmp);
        });
        if (format == ImageFormat.Png) WritePng(image, file);
        else if (format == ImageFormat.WebP) WriteWebP(image, file);
        else if (format == ImageFormat.Avif) WriteAvif(image, file);
        else WriteTiff(image, raster.Length > BigTiffBytes, file);
    }

    private void WarnOfMetadataWithNoPlaceIn(ImageFormat format)
    {
        List<string> lost = [];
        if (format != ImageFormat.Png && metadata.PngChunks.Any(chunk => PngText.Is(chunk.Type))) lost.Add("PNG text");
        if (format != ImageFormat.Jpeg && format != ImageFormat.Png && metadata.JpegSegments.Any(segment => segment.Marker == JpegLayout.Comment)) lost.Add("JPEG comment");
        if (format != ImageFormat.Jpeg && metadata.JpegSegments.Sum(segment => segment.Content.Length) + metadata.JpegTrailer.Length > JpegSegments.MaxContentLength) lost.Add("camera's own JPEG segments");
        if (format == ImageFormat.WebP || format == ImageFormat.Avif)
        {
            if (PhotoshopResources.Iptc(metadata.Photoshop) is not null) lost.Add("IPTC data");
            if (PhotoshopResources.HasPaths(metadata.Photoshop)) lost.Add("Photoshop paths");
        }

        if (lost.Count > 0) warnings.Add($"left out, as {format.Name} has no place for it: its {Wording.List(lost)}");
    }

    private Image Describe(Image pixels, ImageFormat format)
    {
        bool grey = pixels.Bands < 3, deep = pixels.Format == BandFormat.Ushort;
        using Image typed = pixels.Copy(interpretation: grey ? deep ? Interpretation.Grey16 : Interpretation.Bw : deep ? Interpretation.Rgb16 : Interpretation.Srgb);

        // Only PNG has chunks for a colour space, and only in a JPEG do viewers look for one in EXIF.
        bool isStated = format == ImageFormat.Png ? metadata.PngChunks.Any(chunk => chunk.Type is "gAMA" or "cHRM" or "cICP")
            : format == ImageFormat.Jpeg && metadata.Colour == StatedColour.AdobeRgb && metadata.Exif is not null;
        return typed.WithProfile(metadata.Profile ?? (metadata.Colour is { } colour && !isStated ? IccWriter.Describe(colour, grey) : null));
    }

    /// <summary>WebP and AVIF have no other field for it.</summary>
    private byte[]? ExifWithResolution()
    {
        if (metadata is not { Exif: null, Resolution: { } resolution }) return metadata.Exif;
        var main = new TiffDirectory();
        resolution.Per(ResolutionUnit.Inch).AddTo(main);
        return Exif.Encode(main);
    }

    private void WriteJpeg(Picture picture, Stream file)
    {
        bool hasAlpha = picture.Bands % 2 == 0;
        if (hasAlpha) warnings.Add("JPEG has no transparency, so it was flattened on white");
        JpegEncoder.Write(picture, Prepare, quality, JpegSegments.Encode(metadata, warnings), file, cancellation);
        file.Write(metadata.JpegTrailer);

        Image Prepare(Image strip)
        {
            using Image described = Describe(strip, ImageFormat.Jpeg);
            return hasAlpha ? described.Flatten(background: [255]) : described.Copy();
        }
    }

    private void WritePng(Image image, Stream file) =>
        StreamTarget.Write(file, target => image.PngsaveTarget(target, filter: ForeignPngFilter.All, keep: ForeignKeep.Icc), cancellation, new PngOutput(file, metadata).Write);

    private Image WithoutGreyProfile(Image image, ImageFormat format)
    {
        if (image.Bands >= 3 || image.IccProfile() is null) return image.Copy();
        warnings.Add($"{format.Name} cannot hold a grey profile, so it was converted to sRGB");
        return image.IccTransform("srgb", embedded: true, inputProfile: "srgb", depth: image.Format == BandFormat.Uchar ? 8 : 16);
    }

    private void WriteAvif(Image image, Stream file)
    {
        using Image colour = WithoutGreyProfile(image, ImageFormat.Avif);
        AvifEncoder.Write(colour, lossless ? null : quality, ExifWithResolution(), file, cancellation);
    }

    private void WriteWebP(Image image, Stream file)
    {
        using Image colour = WithoutGreyProfile(image, ImageFormat.WebP);

        // libwebp writes nothing until it has finished, so it cannot be stopped by a failed write.
        using CancellationTokenRegistration stop = cancellation.Register(() => colour.SetKill(true));

        // The photo's EXIF takes the place of the chunk that libvips makes.
        byte[]? exif = ExifWithResolution();
        using var encoded = new MemoryStream();
        StreamTarget.Write(encoded, target => colour.WebpsaveTarget(
            target, q: lossless ? null : quality, lossless: lossless, exact: true, smartSubsample: true, keep: ForeignKeep.Icc | ForeignKeep.Xmp | (exif is null ? 0 : ForeignKeep.Exif)), cancellation);
        WebPFile.CopyWithExif(encoded, exif, file);
    }

    private void WriteTiff(Image image, bool isBig, Stream file)
    {
        Resolution perCentimetre = metadata.Resolution?.Per(ResolutionUnit.Centimetre) ?? new Resolution(10, 10, ResolutionUnit.Centimetre);
        StreamTarget.Write(file, target => image.TiffsaveTarget(
            target, compression: ForeignTiffCompression.Deflate, predictor: ForeignTiffPredictor.Horizontal, bigtiff: isBig, xres: perCentimetre.X / 10, yres: perCentimetre.Y / 10, keep: ForeignKeep.Icc | ForeignKeep.Xmp), cancellation);
        if (!TiffMetadata.TryEmbed(metadata, file) && (metadata.Exif ?? metadata.Photoshop) is not null) warnings.Add("its EXIF and IPTC data could not be stored in a TIFF of over 4 GB and were left out");
    }
}
