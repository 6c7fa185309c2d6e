namespace Enhance.Cli.Imaging;

/// <summary>The names under which libvips keeps an image's metadata.</summary>
internal static class VipsField
{
    public const string Profile = "icc-profile-data";
    public const string Exif = "exif-data";
    public const string Xmp = "xmp-data";
    public const string Iptc = "iptc-data";
    public const string Orientation = "orientation";
    public const string ResolutionUnit = "resolution-unit";
    public const string Pages = "n-pages";
    public const string JpegMultiscan = "jpeg-multiscan";
    public const string PngTextPrefix = "png-comment-";

    public static object? Find(this NetVips.Image image, string name) => image.Contains(name) ? image.Get(name) : null;
}
