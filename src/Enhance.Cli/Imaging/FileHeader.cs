using Enhance.Cli.Metadata;
using NetVips;

namespace Enhance.Cli.Imaging;

/// <summary>What is known about a file before its pixels are decoded.</summary>
internal sealed record FileHeader(int Width, int Height, int Frames, bool IsLossless, Orientation Orientation, PhotoMetadata Metadata)
{
    /// <summary>Joins what libvips found to what it passes over. Size and metadata are those of the upright picture.</summary>
    public static FileHeader Read(Stream file, ImageFormat format, Image image)
    {
        long decoderPosition = file.Position;
        Dictionary<string, byte[]> png = format == ImageFormat.Png ? PngChunks.Read(file, "acTL", "eXIf", "gAMA", "cHRM", "sRGB", "cICP") : [];
        byte[]? exif = png.Remove("eXIf", out byte[]? chunk) ? chunk : image.Find(VipsField.Exif) as byte[];
        if (format == ImageFormat.Tiff && TiffReader.Open(file) is { } tiff) exif = TiffExif.Extract(tiff);
        if (exif is not null) exif = Exif.WithoutPrefix(exif);
        bool isLossless = format == ImageFormat.WebP ? WebPChunks.IsLossless(file) : format != ImageFormat.Jpeg;
        file.Position = decoderPosition;

        int frames = png.Remove("acTL", out byte[]? animation) && animation.Length >= 4
            ? System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(animation)
            : image.Find(VipsField.Pages) as int? ?? 1;
        var orientation = new Orientation((exif is null ? null : Exif.Orientation(exif)) ?? image.Find(VipsField.Orientation) as int? ?? 1);
        bool swap = orientation.SwapsSides;

        // A WebP has its resolution only in EXIF, where libvips does not look for it.
        (double x, double y) = format == ImageFormat.WebP ? Exif.PixelsPerMillimetre(exif ?? []) ?? PhotoMetadata.DefaultResolution : (image.Xres, image.Yres);
        var metadata = new PhotoMetadata
        {
            Exif = exif is null ? null : Exif.ForResult(exif, swap),
            Xmp = image.Find(VipsField.Xmp) is byte[] xmp ? Xmp.ForResult(xmp, !orientation.IsUpright, swap) : null,
            Iptc = image.Find(VipsField.Iptc) as byte[],
            PixelsPerMillimetre = swap ? (y, x) : (x, y),
            PrefersCentimetres = image.Find(VipsField.ResolutionUnit) is "cm",
            PngText = format == ImageFormat.Png ? PngText(image, orientation) : [],
            PngColour = png,
        };
        return new FileHeader(swap ? image.Height : image.Width, swap ? image.Width : image.Height, frames, isLossless, orientation, metadata);
    }

    /// <summary>ImageMagick repeats EXIF as text, which would go on stating the old orientation.</summary>
    private static Dictionary<string, string> PngText(Image image, Orientation orientation) => image.GetFields()
        .Where(name => name.StartsWith(VipsField.PngTextPrefix, StringComparison.Ordinal) && (orientation.IsUpright || !name.Contains("exif", StringComparison.Ordinal)))
        .ToDictionary(name => name, name => (string)image.Get(name));
}
