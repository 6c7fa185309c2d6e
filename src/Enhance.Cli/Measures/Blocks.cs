namespace Enhance.Cli.Measures;

internal static class Blocks
{
    /// <summary>The mean of a measure over the whole square blocks of an image. An image that holds none is one block.</summary>
    public static double Mean(BgraView image, int size, Func<BgraView, double> measure)
    {
        int across = image.Width / size, down = image.Height / size;
        if (across == 0 || down == 0) return measure(image);

        double sum = 0;
        for (int row = 0; row < down; row++)
        {
            for (int column = 0; column < across; column++) sum += measure(image.Slice(new PixelRect(column * size, row * size, size, size)));
        }

        return sum / across / down;
    }
}
