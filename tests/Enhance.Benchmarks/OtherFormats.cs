namespace Enhance.Benchmarks;

/// <summary>Copies of an 8-bit sRGB picture that look the same.</summary>
internal static class OtherFormats
{
    public static BgraImage SixteenBits(BgraView picture)
    {
        var image = new BgraImage(picture.Width, picture.Height, BitDepth.Sixteen);
        picture.CopyTo(image.View);
        return image;
    }

    /// <summary>The two spaces share the hues of their red and blue primaries, so red and blue each take only some of green.</summary>
    public static BgraImage AdobeRgb(BgraView picture)
    {
        byte[] reds = Table(greenShare: 0.2849), greens = Table(greenShare: 1), blues = Table(greenShare: 0.0412);
        var image = new BgraImage(picture.Width, picture.Height, BitDepth.Eight, ColourEncoding.AdobeRgb);
        picture.CopyTo(image.View);
        for (int y = 0; y < picture.Height; y++)
        {
            Span<byte> row = image.View.Row(y);
            for (int i = 0; i < row.Length; i += BgraView.BytesPerPixel)
            {
                int green = 256 * row[i + 1];
                (row[i], row[i + 1], row[i + 2]) = (blues[green + row[i]], greens[green], reds[green + row[i + 2]]);
            }
        }

        return image;
    }

    /// <summary>An Adobe RGB level, by sRGB's green level and then by the channel's own.</summary>
    private static byte[] Table(double greenShare) =>
        [.. Enumerable.Range(0, 256 * 256).Select(i => (byte)Math.Round(255 * Math.Pow(double.Lerp(Light(i % 256), Light(i / 256), greenShare), 256 / 563.0)))];

    private static double Light(int level) => level <= 10 ? level / 255.0 / 12.92 : Math.Pow((level / 255.0 + 0.055) / 1.055, 2.4);
}
