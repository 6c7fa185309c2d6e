namespace Enhance.Cli.Imaging;

/// <summary>The formats of phones and cameras for which the bundled libvips has no codec.</summary>
internal static class UnreadableFormat
{
    public const string Advice = "convert to JPEG or TIFF first";
    private const string Heic = "HEIC", JpegXl = "JPEG XL";

    public static string? FromExtension(string path) => Path.GetExtension(path).ToUpperInvariant() switch { ".HEIC" or ".HEIF" or ".HIF" => Heic, ".JXL" => JpegXl, _ => null };

    public static string? FromContent(Stream file) => file.ReadAt(0, 8) is [0xFF, 0x0A, ..] or [0, 0, 0, 12, (byte)'J', (byte)'X', (byte)'L', (byte)' '] ? JpegXl
        : ImageFormat.HasBrand(file, "heic", "heix", "mif1") ? Heic : null;
}
