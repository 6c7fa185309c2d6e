using Enhance.Core.Engine;
using Enhance.Core.Pixels;

namespace Enhance.Core.Statistics;

/// <summary>The weight of the selected pixels at each level. An empty one has a mean and a deviation of 0.</summary>
internal sealed unsafe class Histogram(long[] weights)
{
    private const int WholeUpTo = 2_000_000, SampleRuns = 8192, RunLength = 64;

    private readonly long total = weights.Sum();

    public double Mean => MeanOf(level => level);

    public double Deviation => Math.Sqrt(Math.Max(MeanOf(level => (double)level * level) - Mean * Mean, 0));

    public static Histogram OfLuma(Scene scene) => Measure(scene, luma: true);

    public static Histogram OfChannelAverage(Scene scene) => Measure(scene, luma: false);

    /// <summary>The lowest level whose cumulative weight reaches a share of the total.</summary>
    public int Quantile(double share)
    {
        long cumulative = 0;
        for (int level = 0; level < weights.Length; level++)
        {
            cumulative += weights[level];
            if (cumulative >= share * total) return level;
        }

        return weights.Length - 1;
    }

    public double MeanOf(Func<int, double> value)
    {
        double sum = 0;
        for (int level = 0; level < weights.Length; level++)
        {
            if (weights[level] > 0) sum += weights[level] * value(level);
        }

        return sum / Math.Max(total, 1);
    }

    [MethodImpl(HotLoop)]
    private static Histogram Measure(Scene scene, bool luma)
    {
        long[] merged = new long[256];
        foreach (long[] part in Sampling.Gather(scene, Sampling.Patches(scene, WholeUpTo, SampleRuns, RunLength, 1), patches => Count(scene, patches, luma)))
        {
            for (int level = 0; level < merged.Length; level++) merged[level] += part[level];
        }

        return new Histogram(merged);
    }

    [MethodImpl(HotLoop)]
    private static long[] Count(Scene scene, List<PixelRect> patches, bool luma)
    {
        long[] weights = new long[256];
        foreach (PixelRect patch in patches)
        {
            for (int y = patch.Y; y < patch.Bottom; y++)
            {
                uint* pixels = scene.Source.Address(patch.X, y);
                byte* coverage = scene.Selection.Coverage(patch.X, y);
                for (int x = 0; x < patch.Width; x++)
                {
                    var pixel = new Pixel(pixels[x]);
                    weights[luma ? pixel.LumaLevel : pixel.AverageLevel] += Scene.Weight(pixel, coverage, x);
                }
            }
        }

        return weights;
    }
}
