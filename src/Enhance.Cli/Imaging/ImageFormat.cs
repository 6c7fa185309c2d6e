using Enhance.Cli.Containers;

namespace Enhance.Cli.Imaging;

/// <summary>A file format that can be read and written.</summary>
/// <param name="Name">What people call it.</param>
/// <param name="Extensions">The usual one first.</param>
/// <param name="MaxSide">The most pixels it can hold across or down.</param>
/// <param name="HoldsDeepPixels">It can hold more than 8 bits a channel.</param>
/// <param name="ReadContents">Reads a file's structure.</param>
internal sealed record ImageFormat(string Name, string[] Extensions, int MaxSide, bool HoldsDeepPixels, Func<Stream, Contents> ReadContents)
{
    public const string Names = "PNG, JPEG, WebP, TIFF or AVIF";

    public static ImageFormat Png { get; } = new("PNG", [".png"], int.MaxValue, HoldsDeepPixels: true, PngFile.Read);

    public static ImageFormat Jpeg { get; } = new("JPEG", [".jpg", ".jpeg", ".jpe", ".jfif"], 65500, HoldsDeepPixels: false, JpegFile.Read);

    public static ImageFormat WebP { get; } = new("WebP", [".webp"], 16383, HoldsDeepPixels: false, WebPFile.Read);

    public static ImageFormat Tiff { get; } = new("TIFF", [".tif", ".tiff"], int.MaxValue, HoldsDeepPixels: true, TiffFile.Read);

    public static ImageFormat Avif { get; } = new("AVIF", [".avif"], 16384, HoldsDeepPixels: true, AvifFile.Read);

    public static IReadOnlyList<ImageFormat> All { get; } = [Png, Jpeg, WebP, Tiff, Avif];

    public static ImageFormat? FromExtension(string path) =>
        All.FirstOrDefault(format => format.Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase));

    public static ImageFormat? FromContent(Stream file) => file.ReadAt(0, 12) switch
    {
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => Png,
        [0xFF, 0xD8, 0xFF, ..] => Jpeg,
        [(byte)'R', (byte)'I', (byte)'F', (byte)'F', _, _, _, _, (byte)'W', (byte)'E', (byte)'B', (byte)'P'] => WebP,
        [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..] => Tiff,
        _ => HasBrand(file, "avif", "avis") ? Avif : null,
    };

    /// <summary>AVIF, HEIC and MP4 files all start with a list of the standards that they follow.</summary>
    public static bool HasBrand(Stream file, params string[] brands) => file.ReadAt(0, 256) is [0, 0, 0, byte length, (byte)'f', (byte)'t', (byte)'y', (byte)'p', ..] start
        && start.Take(length).Chunk(4).Any(brand => brands.Contains(System.Text.Encoding.Latin1.GetString(brand)));

    /// <summary>Most raw formats are TIFF by content, but a TIFF decoder finds only their small preview.</summary>
    public static bool IsCameraRaw(string path) => Path.GetExtension(path).ToUpperInvariant() is
        ".3FR" or ".ARW" or ".CR2" or ".CR3" or ".DCR" or ".DNG" or ".ERF" or ".FFF" or ".GPR" or ".IIQ" or ".K25" or ".KDC" or ".MEF" or ".MOS"
        or ".NEF" or ".NRW" or ".ORF" or ".PEF" or ".RAF" or ".RW2" or ".RWL" or ".SR2" or ".SRF" or ".SRW";

    public void RequireRoomFor(int width, int height)
    {
        if (Math.Max(width, height) > MaxSide)
            throw new UserException($"{width}x{height} is too large for {Name}, which holds at most {MaxSide} pixels a side; write PNG or TIFF instead");
    }
}
