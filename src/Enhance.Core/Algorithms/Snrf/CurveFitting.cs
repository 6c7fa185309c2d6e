using Enhance.Core.Engine;
using Enhance.Core.Filters;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Snrf;

/// <summary>Takes the whole-image constants of SNRF's curve from the selected pixels.</summary>
internal static unsafe class CurveFitting
{
    private const int WholeUpTo = 1_000_000, SampleRuns = 6144, RunLength = 32;
    private const int TopLevel = 1023;
    private const double Tail = 0.001, LeastRange = 0.25;

    public static TwoSidedCurve Fit(Scene scene, Adaptation adaptation, Histogram luma)
    {
        List<PixelRect> patches = Sampling.Patches(scene, WholeUpTo, SampleRuns, RunLength, 1);
        Samples[] samples = Sampling.Gather(scene, patches, group => Collect(scene, adaptation, group));
        return WithStretch(WithMeans(new TwoSidedCurve(luma.Quantile(0.5) / 255f), samples), samples);
    }

    [MethodImpl(HotLoop)]
    private static Samples Collect(Scene scene, Adaptation adaptation, List<PixelRect> patches)
    {
        // Padded, with no weight, to whole vectors.
        int length = (patches.Sum(patch => (int)patch.Area) + Floats.Count - 1) & -Floats.Count, count = 0;
        var samples = new Samples(new float[length], new float[length], new ushort[length]);
        using BlockPool.Lease lease = scene.Blocks.Rent();
        PixelRun run = default;
        for (int i = 0; i < patches.Count; i++)
        {
            PixelRect patch = patches[i];
            if (i + 1 < patches.Count && patch.Height == 1) scene.Expect(patches[i + 1].Inflate(adaptation.Radius).Intersect(scene.Source.Bounds));
            scene.Cancellation.ThrowIfCancellationRequested();
            lease.Block.Load(scene.Source, patch, adaptation.Radius);
            Plane luma = LumaKernel.Of(lease.Block, adaptation.Radius), level = adaptation.Compute(lease.Block, luma, 0);
            for (int y = 0; y < patch.Height; y++)
            {
                scene.Read(patch.X, patch.Y + y, patch.Width, ref run);
                for (int x = 0; x < patch.Width; x++, count++)
                {
                    samples.Luma[count] = luma.Row(y)[x];
                    samples.Level[count] = level.Row(y)[x];
                    samples.Weight[count] = (ushort)run.WholeWeight(x);
                }
            }
        }

        return samples;
    }

    [MethodImpl(HotLoop)]
    private static TwoSidedCurve WithMeans(TwoSidedCurve curve, Samples[] groups)
    {
        Span<double> sums = [0, 0], weights = [0, 0];
        Span<float> threshold = stackalloc float[Floats.Count];
        foreach ((float[] luma, float[] level, ushort[] weight) in groups)
        {
            for (int i = 0; i < luma.Length; i += Floats.Count)
            {
                curve.Threshold(Floats.Load(level.AsSpan(i))).CopyTo(threshold);
                for (int lane = 0; lane < threshold.Length; lane++)
                {
                    int side = luma[i + lane] > threshold[lane] ? 1 : 0;
                    sums[side] += luma[i + lane] * (double)weight[i + lane];
                    weights[side] += weight[i + lane];
                }
            }
        }

        return curve with { MeanLow = weights[0] > 0 ? (float)(sums[0] / weights[0]) : 0, MeanHigh = weights[1] > 0 ? (float)(sums[1] / weights[1]) : 1 };
    }

    [MethodImpl(HotLoop)]
    private static TwoSidedCurve WithStretch(TwoSidedCurve curve, Samples[] groups)
    {
        long[] counts = new long[TopLevel + 1];
        Span<int> bins = stackalloc int[Floats.Count];
        foreach ((float[] luma, float[] level, ushort[] weight) in groups)
        {
            for (int i = 0; i < luma.Length; i += Floats.Count)
            {
                Truncate(MulAdd(Clamp01(curve.Map(Floats.Load(luma.AsSpan(i)), Floats.Load(level.AsSpan(i)))), TopLevel, 0.5f)).CopyTo(bins);
                for (int lane = 0; lane < bins.Length; lane++) counts[bins[lane]] += weight[i + lane];
            }
        }

        var histogram = new Histogram(counts);
        double black = histogram.Quantile(Tail) / (double)TopLevel, range = histogram.Quantile(1 - Tail) / (double)TopLevel - black;

        // A nearly flat image is not blown up.
        if (range < LeastRange) (black, range) = (black * (1 - LeastRange) / (1 - range), LeastRange);
        return curve with { Black = (float)black, White = (float)(black + range) };
    }

    private sealed record Samples(float[] Luma, float[] Level, ushort[] Weight);
}
