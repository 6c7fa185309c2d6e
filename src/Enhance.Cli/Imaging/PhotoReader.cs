using Enhance.Cli.Metadata;
using NetVips;
using static NetVips.Enums;

namespace Enhance.Cli.Imaging;

/// <summary>Decodes a file completely, or says why it cannot.</summary>
internal sealed class PhotoReader(double maxMegapixels, CancellationToken cancellation)
{
    /// <summary>libvips has one message buffer for the process, so only one decoder at a time can tell which messages are its own.</summary>
    private static readonly Lock OneDecoder = new();

    /// <param name="path">The file.</param>
    /// <param name="warnings">Receives what was lost in reading.</param>
    /// <param name="check">May refuse the file, by throwing, before its pixels are decoded.</param>
    public Photo Read(string path, ICollection<string> warnings, Action<FileHeader>? check = null)
    {
        using FileStream file = ImageFile.Open(path);
        if (ImageFormat.IsCameraRaw(path)) throw new UserException("it is a camera raw file; export it as TIFF or JPEG first");
        return Read(file, warnings, check);
    }

    public Photo Read(Stream file, ICollection<string> warnings, Action<FileHeader>? check = null)
    {
        ImageFormat format = ImageFormat.FromContent(file) ?? throw new UserException($"it is not a {ImageFormat.Names} image");
        if (EndsEarly(file, format)) throw Truncated(format);

        Libvips.Start();
        Decoded decoded;
        lock (OneDecoder) decoded = Decode(file, format, warnings, check);
        FileHeader header = decoded.Header;
        if (header.Frames > 1) warnings.Add($"only the first of its {header.Frames} {(format == ImageFormat.Tiff ? "pages" : "frames")} was used");
        try
        {
            return new Photo(decoded.Raster, decoded.Upright, header.Orientation) { Metadata = header.Metadata with { Profile = decoded.Profile }, IsLossless = header.IsLossless };
        }
        catch
        {
            decoded.Raster.Dispose();
            decoded.Upright.Dispose();
            throw;
        }
    }

    private Decoded Decode(Stream file, ImageFormat format, ICollection<string> warnings, Action<FileHeader>? check)
    {
        Libvips.TakeMessages();
        using var source = new StreamSource(file, format == ImageFormat.Jpeg ? JpegDamage.EndMarker : [], cancellation);
        Raster? raster = null;
        try
        {
            using Image image = Load(source.Source, format);
            RequireWithinLimit(image);
            FileHeader header = FileHeader.Read(file, format, image);
            check?.Invoke(header);

            using Image pixels = EightBit.From(image, warnings);
            using var upright = new PendingImage(header.Width, header.Height);
            raster = new Raster(pixels.Width, pixels.Height, pixels.Bands);
            using (Image target = raster.AsImage()) pixels.Write(target);
            source.ThrowIfFailed();
            if (format == ImageFormat.Jpeg && JpegDamage.Find(Libvips.TakeMessages(), source.ReachedEnd, image.Find(VipsField.JpegMultiscan) is 1) is { } damage)
                throw source.ReachedEnd ? Truncated(format) : Damaged(format, damage);
            if (format == ImageFormat.Jpeg && JpegDamage.RanIntoZeros(file)) throw Truncated(format);

            var decoded = new Decoded(raster, header, pixels.Find(VipsField.Profile) as byte[], upright.Take());
            raster = null;
            return decoded;
        }
        catch (VipsException exception)
        {
            source.ThrowIfFailed();
            throw source.ReachedEnd && format != ImageFormat.WebP ? Truncated(format) : Damaged(format, exception.Message);
        }
        finally
        {
            raster?.Dispose();
        }
    }

    /// <summary>A JPEG states no lengths, so it has to be decoded to find out.</summary>
    private static bool EndsEarly(Stream file, ImageFormat format) =>
        format == ImageFormat.Png ? PngChunks.IsTruncated(file)
        : format == ImageFormat.WebP ? WebPChunks.IsTruncated(file)
        : format == ImageFormat.Tiff && TiffReader.IsTruncated(file);

    /// <summary>"Unlimited" lifts caps that ordinary files exceed, such as a TIFF in one strip. The pixel limit stands in for them.</summary>
    private static Image Load(Source source, ImageFormat format) =>
        format == ImageFormat.Jpeg ? Image.JpegloadSource(source, unlimited: true, access: Access.Sequential, failOn: FailOn.Error)
        : format == ImageFormat.Png ? Image.PngloadSource(source, unlimited: true, access: Access.Sequential, failOn: FailOn.Error)
        : format == ImageFormat.Tiff ? Image.TiffloadSource(source, unlimited: true, access: Access.Sequential, failOn: FailOn.Error)
        : Image.WebploadSource(source, access: Access.Sequential, failOn: FailOn.Error);

    private void RequireWithinLimit(Image image)
    {
        double megapixels = (double)image.Width * image.Height / 1e6;
        if (megapixels > maxMegapixels)
            throw new UserException(FormattableString.Invariant($"{image.Width}x{image.Height} is {megapixels:0.######} megapixels, over the limit of {maxMegapixels:0.######}; raise it with --max-megapixels"));
    }

    private static UserException Truncated(ImageFormat format) => new($"the {format.Name} file is truncated");

    private static UserException Damaged(ImageFormat format, string messages) => new($"the {format.Name} file is damaged or of an unsupported kind ({Libvips.Cause(messages)})");

    private sealed record Decoded(Raster Raster, FileHeader Header, byte[]? Profile, BgraImage Upright);
}
