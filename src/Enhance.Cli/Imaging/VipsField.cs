using NetVips;

namespace Enhance.Cli.Imaging;

/// <summary>The names under which libvips keeps an image's metadata.</summary>
internal static class VipsField
{
    public const string Exif = "exif-data", Xmp = "xmp-data", Pages = "n-pages", Description = "exif-ifd0-ImageDescription";
    public const string BitsPerSample = "bits-per-sample";
    private const string ProfileName = "icc-profile-data";

    public static object? Find(this Image image, string name) => image.Contains(name) ? image.Get(name) : null;

    public static byte[]? IccProfile(this Image image) => image.Find(ProfileName) as byte[];

    public static Image WithProfile(this Image image, byte[]? profile) => image.Mutate(copy =>
    {
        if (profile is null) copy.Remove(ProfileName);
        else copy.Set(GValue.BlobType, ProfileName, profile);
    });
}
