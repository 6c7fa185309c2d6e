using Enhance.Cli.Containers;
using NetVips;

namespace Enhance.Cli.Imaging;

/// <summary>Decodes a file completely, or says why it cannot.</summary>
/// <param name="maxMegapixels">Larger images are refused from their header.</param>
/// <param name="depth">Null for 16 bits if the file has more than 8.</param>
/// <param name="cancellation">Stops the decoder.</param>
internal sealed class PhotoReader(double maxMegapixels, BitDepth? depth, CancellationToken cancellation)
{
    /// <summary>libvips has one message buffer for the process, so only one decoder at a time can tell which messages are its own.</summary>
    private static readonly Lock OneDecoder = new();

    /// <param name="path">The file.</param>
    /// <param name="warnings">Receives what was lost in reading the pixels.</param>
    /// <param name="check">May refuse the file, by throwing, before its pixels are decoded.</param>
    public Photo Read(string path, ICollection<string> warnings, Action<FileHeader>? check = null)
    {
        using FileStream file = ImageFile.Open(path);
        if (ImageFormat.IsCameraRaw(path)) throw TiffFile.CameraRaw();
        ImageFormat format = ImageFormat.FromContent(file) ?? throw new UserException(UnreadableFormat.FromContent(file) is { } name
            ? $"it is a {name} photo, which cannot be read; {UnreadableFormat.Advice}"
            : $"it is not a {ImageFormat.Names} image");
        Contents contents = format.ReadContents(file);
        if (contents.IsTruncated) throw Decoder.Truncated(format);

        Libvips.Start();
        Photo photo;
        lock (OneDecoder) photo = Decode(file, format, contents, warnings, check);
        if (photo.Header.Frames > 1) warnings.Add($"only the first of its {photo.Header.Frames} {(format == ImageFormat.Tiff ? "pages" : "frames")} was used");
        return photo;
    }

    private Photo Decode(FileStream file, ImageFormat format, Contents contents, ICollection<string> warnings, Action<FileHeader>? check)
    {
        using var decoder = new Decoder(file, format, contents, cancellation);
        BgraImage? upright = null;
        try
        {
            using Image image = decoder.Open();
            RequireWithinLimit(image);
            using Image pixels = Levels.From(image, depth, contents.Samples is { UntaggedFloatsAreLinear: true }, warnings);
            FileHeader header = FileHeader.Of(format, contents, pixels);
            check?.Invoke(header);

            BitDepth bits = pixels.Format == Enums.BandFormat.Ushort ? BitDepth.Sixteen : BitDepth.Eight;
            upright = new BgraImage(header.Width, header.Height, bits, header.Encoding);
            HugePages.Prefer(upright.View.FirstRow, (long)upright.View.Stride * upright.Height);

            // libvips hands over the rows on another thread than the decoder's.
            using Image plain = pixels.Copy(interpretation: Enums.Interpretation.Multiband);
            StreamTarget.Write(Stream.Null, target => plain.RawsaveTarget(target, keep: Enums.ForeignKeep.None), cancellation, new UprightRows(upright.View, pixels.Bands, header.Orientation).Write);
            decoder.RequireNoLoss();

            var photo = new Photo(header, upright, pixels.Bands);
            upright = null;
            return photo;
        }
        catch (VipsException exception)
        {
            throw decoder.Failure(exception.Message);
        }
        finally
        {
            upright?.Dispose();
        }
    }

    private void RequireWithinLimit(Image image)
    {
        double megapixels = (double)image.Width * image.Height / 1e6;
        if (megapixels > maxMegapixels)
            throw new UserException(FormattableString.Invariant($"{image.Width}x{image.Height} is {megapixels:0.######} megapixels, over the limit of {maxMegapixels:0.######}; raise it with --max-megapixels"));
    }
}
