namespace Enhance.Cli.Measures;

/// <summary>The measures taken on whole luma levels.</summary>
internal static class LumaMeasures
{
    public static double Mean(BgraView image) => MeanAndDeviation(image).Mean;

    public static double RegionalDeviation(BgraView image) => Blocks.Mean(image, 50, block => MeanAndDeviation(block).Deviation);

    public static bool IsVisuallyOptimal(double mean, double regionalDeviation) => mean is >= 100 and <= 200 && regionalDeviation is >= 40 and <= 80;

    public static double Emee(BgraView image) => Blocks.Mean(image, 8, block =>
    {
        Span<long> counts = stackalloc long[256];
        CountLevels(block, counts);
        double darkest = counts.IndexOfAnyExcept(0) / 255.0, brightest = counts.LastIndexOfAnyExcept(0) / 255.0;
        double ratio = brightest / (darkest + 0.0001);
        return ratio == 0 ? 0 : ratio * Math.Log(ratio);
    });

    /// <summary>In nats.</summary>
    public static double Entropy(BgraView image)
    {
        Span<long> counts = stackalloc long[256];
        CountLevels(image, counts);
        double pixels = (double)image.Width * image.Height, entropy = 0;
        foreach (long count in counts)
        {
            if (count > 0) entropy += count / pixels * Math.Log(pixels / count);
        }

        return entropy;
    }

    private static (double Mean, double Deviation) MeanAndDeviation(BgraView image)
    {
        Span<long> counts = stackalloc long[256];
        CountLevels(image, counts);
        double pixels = (double)image.Width * image.Height, sum = 0, squares = 0;
        for (int level = 0; level < counts.Length; level++) sum += counts[level] * level;
        double mean = sum / pixels;
        for (int level = 0; level < counts.Length; level++) squares += counts[level] * (level - mean) * (level - mean);
        return (mean, Math.Sqrt(squares / pixels));
    }

    private static void CountLevels(BgraView image, Span<long> counts)
    {
        counts.Clear();
        for (int y = 0; y < image.Height; y++)
        {
            ReadOnlySpan<byte> row = image.Row(y);
            for (int i = 0; i < row.Length; i += BgraView.BytesPerPixel) counts[(299 * row[i + 2] + 587 * row[i + 1] + 114 * row[i] + 500) / 1000]++;
        }
    }
}
