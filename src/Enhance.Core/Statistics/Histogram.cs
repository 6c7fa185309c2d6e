using Enhance.Core.Engine;

namespace Enhance.Core.Statistics;

/// <summary>The weight of the selected pixels at each level. An empty one has a mean and a deviation of 0.</summary>
/// <param name="weights">By bin.</param>
/// <param name="levels">The level that each bin stands for; its index if null.</param>
internal sealed unsafe class Histogram(long[] weights, float[]? levels = null)
{
    private const int WholeUpTo = 2_000_000, SampleRuns = 8192, RunLength = 64;

    /// <summary>Whole levels are too coarse for the shadows of a precise image, so the darkest are split.</summary>
    private const int SplitLevels = 32, Split = 8, ExtraBins = SplitLevels * (Split - 1), Bins = 256 + ExtraBins;

    private readonly long total = weights.Sum();

    public double Mean => MeanOf(level => level);

    public double Deviation => Math.Sqrt(Math.Max(MeanOf(level => (double)level * level) - Mean * Mean, 0));

    public static Histogram OfLuma(Scene scene) => Measure(scene, luma: true);

    public static Histogram OfChannelAverage(Scene scene) => Measure(scene, luma: false);

    /// <summary>The lowest level whose cumulative weight reaches a share of the total.</summary>
    public float Quantile(double share)
    {
        long cumulative = 0;
        for (int bin = 0; bin < weights.Length; bin++)
        {
            cumulative += weights[bin];
            if (cumulative >= share * total) return Level(bin);
        }

        return Level(weights.Length - 1);
    }

    public double MeanOf(Func<float, double> value)
    {
        double sum = 0;
        for (int bin = 0; bin < weights.Length; bin++)
        {
            if (weights[bin] > 0) sum += weights[bin] * value(Level(bin));
        }

        return sum / Math.Max(total, 1);
    }

    [MethodImpl(HotLoop)]
    private static Histogram Measure(Scene scene, bool luma)
    {
        long[] merged = new long[Bins];
        foreach (long[] part in Sampling.Gather(scene, Sampling.Patches(scene, WholeUpTo, SampleRuns, RunLength, 1), patches => Count(scene, patches, luma)))
        {
            for (int bin = 0; bin < Bins; bin++) merged[bin] += part[bin];
        }

        float[] levels = new float[Bins];
        for (int bin = 0; bin < Bins; bin++) levels[bin] = Math.Max((float)bin / Split, bin - ExtraBins);
        return new Histogram(merged, levels);
    }

    [MethodImpl(HotLoop)]
    private static long[] Count(Scene scene, List<PixelRect> patches, bool luma)
    {
        long[] weights = new long[Bins];
        PixelRun run = default;
        int* bins = stackalloc int[PixelRun.Capacity], counts = stackalloc int[PixelRun.Capacity];
        for (int i = 0; i < patches.Count; i++)
        {
            PixelRect patch = patches[i];
            if (i + 4 < patches.Count) scene.Expect(patches[i + 4] with { Height = 1 });
            for (int y = patch.Y; y < patch.Bottom; y++)
            {
                scene.Read(patch.X, y, patch.Width, ref run);
                for (int x = 0; x < patch.Width; x += Floats.Count)
                {
                    Bin(run.Colours[x], luma).Store(bins + x);
                    Truncate(MulAdd(run.Weights[x], Scene.FullWeight, 0.5f)).Store(counts + x);
                }

                for (int x = 0; x < patch.Width; x++) weights[bins[x]] += counts[x];
            }
        }

        return weights;
    }

    /// <summary>A pixel whose channels are whole levels counts at a whole level, as in the papers.</summary>
    [MethodImpl(Inline)]
    private static Ints Bin(Rgb colour, bool luma)
    {
        // Luma comes in thousandths of a level, so this rounds exact halves up despite rounding errors.
        const float half = 0.5005f;
        Floats value = colour.Luma;
        if (!luma) value = colour.Average;
        Floats whole = ToFloats(Truncate(MulAdd(value, 255f, half))), offLevel = OffLevel(colour.R) + OffLevel(colour.G) + OffLevel(colour.B);
        Floats level = Select(LessOrEqual(offLevel, All(0.001f)), whole, value * 255);
        return Truncate(Min(MulAdd(level, Split, 0.5f), level + (ExtraBins + 0.5f)));
    }

    [MethodImpl(Inline)]
    private static Floats OffLevel(Floats channel) => Abs(channel * 255 - ToFloats(Truncate(MulAdd(channel, 255f, 0.5f))));

    private float Level(int bin) => levels is null ? bin : levels[bin];
}
