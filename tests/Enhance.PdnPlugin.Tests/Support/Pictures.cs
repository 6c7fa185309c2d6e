namespace Enhance.PdnPlugin.Tests;

internal static class Pictures
{
    public static Picture Load(string path) => Decode(File.ReadAllBytes(path));

    public static Picture Decode(byte[] file)
    {
        using BgraImage image = ImageFiles.Decode(file);
        return image.ToPicture();
    }

    public static byte[] EncodePng(this Picture picture)
    {
        using BgraImage image = picture.ToImage();
        return ImageFiles.EncodePng(image.View);
    }

    public static Picture ToPicture(this BgraImage image)
    {
        var picture = new Picture(image.Width, image.Height);
        for (int y = 0; y < image.Height; y++) image.View.Row(y).CopyTo(picture.Row(y));
        return picture;
    }

    public static BgraImage ToImage(this Picture picture)
    {
        var image = new BgraImage(picture.Width, picture.Height);
        for (int y = 0; y < image.Height; y++) picture.Row(y).CopyTo(image.View.Row(y));
        return image;
    }

    public static PixelBuffer AsBuffer(this BgraImage image) => new(image.View.FirstRow, image.Width, image.Height, (int)image.View.Stride);

    /// <summary>What the core gives with no plugin in between.</summary>
    public static Picture ThroughCore(this Picture picture, Settings settings, Selection? selection = null, ColourEncoding? encoding = null)
    {
        using BgraImage source = picture.ToImage(), result = new(picture.Width, picture.Height);
        settings.Method.Apply(source.View.WithEncoding(encoding ?? ColourEncoding.Srgb), result.View, settings, selection);
        return result.ToPicture();
    }

    /// <summary>A sample photo, reduced and exposed in whole numbers so that every machine starts from the same pixels.</summary>
    public static Picture Sample(string name, int reduction, int exposurePercent)
    {
        Picture photo = Load(Repository.File("samples", name));
        return Picture.Create(photo.Width / reduction, photo.Height / reduction, (x, y) => 0xFF000000 | Channel(x, y, 16) | Channel(x, y, 8) | Channel(x, y, 0));

        uint Channel(int x, int y, int shift)
        {
            long sum = Enumerable.Range(0, reduction * reduction).Sum(i => photo[x * reduction + i % reduction, y * reduction + i / reduction] >> shift & 255);
            return (uint)Math.Min(255, sum * exposurePercent / (100 * reduction * reduction)) << shift;
        }
    }

    public static int Green(uint pixel) => (int)(pixel >> 8 & 255);

    public static void AssertSame(Picture expected, Picture actual, string what = "The picture")
    {
        if (actual.FirstDifference(expected) is { } difference) Assert.Fail($"{what} differs: {difference}.");
    }
}
