namespace Enhance.Cli.Tests.Support;

/// <summary>Makes and reads test pictures with libvips alone.</summary>
internal static class Pictures
{
    public static Image Open(string path) => Image.NewFromBuffer(File.ReadAllBytes(path));

    /// <summary>Every value is random, so that no two pixels can change places unnoticed.</summary>
    public static Image Noise(int width, int height, int bands)
    {
        byte[] values = new byte[width * height * bands];
        new Random(bands).NextBytes(values);
        return Image.NewFromMemoryCopy<byte>(values, width, height, bands, Enums.BandFormat.Uchar)
            .Copy(interpretation: bands < 3 ? Enums.Interpretation.Bw : Enums.Interpretation.Srgb);
    }

    public static Image Dark() => Noise(37, 23, 3).Linear([0.2], [10], uchar: true);

    public static Image Sample(string name) => Open(Repository.File("samples", name));

    public static Image WithBlob(this Image image, string name, byte[] value) => image.Mutate(copy => copy.Set(GValue.BlobType, name, value));

    public static byte[] Blob(this Image image, string name) => (byte[])image.Get(name);

    public static string Text(this Image image, string name) => (string)image.Get(name);

    public static double Difference(Image a, Image b)
    {
        Assert.Equal((a.Width, a.Height, a.Bands), (b.Width, b.Height, b.Bands));
        return (a - b).Abs().Max();
    }

    public static void AssertSame(Image expected, Image actual) => Assert.Equal(0, Difference(expected, actual));

    public static bool Holds(this byte[] file, ReadOnlySpan<byte> part) => file.AsSpan().IndexOf(part) >= 0;
}
