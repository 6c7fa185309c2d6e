using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Noise.Fast;

/// <summary>Noise variance of single pixels (fine) and of 2x2 means (coarse), which differ by camera and compression.</summary>
internal readonly record struct NoiseVariance(float FineLuma, float CoarseLuma, float FineChroma, float CoarseChroma);

/// <summary>The roughness of small patches all over the selection. The smoother ones hold only noise.</summary>
internal sealed class NoiseProfile
{
    private const int Side = 12, PatchCount = 1024;
    private const float SmoothShare = 0.3f, ShadowsOverRest = 2.5f, NoiseEvenness = 0.6f;

    private readonly Patch[] patches;

    /// <summary>From 0 to 1: how surely the image was scaled down, which leaves only noise that is independent from pixel to pixel.</summary>
    private readonly float scaledDown;

    private NoiseProfile(Patch[] patches, int longSide, float steps) =>
        (this.patches, scaledDown, Step, RoundingVariance) = (patches, Soft.Ramp(longSide, 560, 280), 1 / steps, 1 / (12 * steps * steps));

    /// <summary>The smallest difference that the image holds.</summary>
    public float Step { get; }

    /// <summary>Rounding to whole steps is noise too, and shows as bands when lifted.</summary>
    public float RoundingVariance { get; }

    public static NoiseProfile Measure(Scene scene)
    {
        List<Patch>[] groups = Sampling.Gather(scene, Sampling.Patches(scene, 0, PatchCount, Side, Side), group => MeasureAll(scene, group));
        List<Patch> all = [], counted = [];
        foreach (List<Patch> group in groups) all.AddRange(group);
        Vector2 offLevels = default;
        foreach (Patch patch in all) offLevels += patch.OffLevels;

        // A deep copy of an 8-bit photo has no more steps than that had. Precise values are a quarter of a level off on average.
        float steps = offLevels.X < offLevels.Y / 8 ? 255 : scene.Steps;
        foreach (Patch patch in all)
        {
            // Noise is clipped away at black and white, and absent from painted areas; that says nothing of the rest.
            float weight = patch.Weight * (Math.Min(Math.Min(patch.Luma, 1 - patch.Luma) * steps / 2, 1) * (patch.IsPainted ? 0.1f : 1));
            if (weight > 0) counted.Add(patch with { Weight = weight });
        }

        return new NoiseProfile([.. counted], Math.Max(scene.Source.Width, scene.Source.Height), steps);
    }

    /// <summary>The noise in the tones that matter: each patch counts by <paramref name="relevance"/> of its luma.</summary>
    public NoiseVariance Estimate(Func<float, float> relevance)
    {
        float[] everywhere = OfEach(patch => patch.Weight), relevant = OfEach(patch => patch.Weight * relevance(patch.Luma));

        // Shadows full of foliage look noisy, but a clean sky in the same photo shows that they are not.
        float Typical(Func<Patch, float> roughness) => Math.Min(Floor(OfEach(roughness), relevant), ShadowsOverRest * Floor(OfEach(roughness), everywhere));

        float fine = Typical(patch => patch.Roughness.FineLuma), coarse = Typical(patch => patch.Roughness.CoarseLuma);

        // Such noise falls to a quarter in 2x2 means; roughness that does not fall is detail.
        float share = 1 - 0.9f * scaledDown * Soft.Ramp(coarse / Math.Max(fine, 1e-20f), 0.35f, 0.8f);
        return new NoiseVariance(
            share * fine, share * coarse, share * Typical(patch => patch.Roughness.FineChroma), share * Typical(patch => patch.Roughness.CoarseChroma));
    }

    private float[] OfEach(Func<Patch, float> value)
    {
        float[] values = new float[patches.Length];
        for (int i = 0; i < values.Length; i++) values[i] = value(patches[i]);
        return values;
    }

    /// <summary>Noise makes the smoothest patches all about as rough. Where they differ widely it is texture, and the noise is less.</summary>
    private static float Floor(float[] roughness, float[] weights)
    {
        weights = (float[])weights.Clone();
        Array.Sort(roughness, weights);
        float smooth = LowMean(roughness, weights, SmoothShare), evenness = smooth / Math.Max(LowMean(roughness, weights, 2 * SmoothShare), 1e-20f);
        return smooth * Math.Min(evenness * evenness / (NoiseEvenness * NoiseEvenness), 1);
    }

    /// <summary>The weighted mean of the first share of sorted values: steadier than a quantile.</summary>
    [MethodImpl(HotLoop)]
    private static float LowMean(float[] values, float[] weights, float share)
    {
        float wanted = 0, taken = 0, sum = 0;
        foreach (float weight in weights) wanted += share * weight;
        for (int i = 0; i < values.Length && taken < wanted; i++)
        {
            float weight = Math.Min(weights[i], wanted - taken);
            sum += weight * values[i];
            taken += weight;
        }

        return taken > 0 ? sum / taken : 0;
    }

    private static List<Patch> MeasureAll(Scene scene, List<PixelRect> areas)
    {
        List<Patch> measured = [];
        PixelRun run = default;
        for (int area = 0; area < areas.Count; area++)
        {
            if (area + 1 < areas.Count) scene.Expect(areas[area + 1]);
            var tiles = new Tiling(areas[area], Side, Side);
            for (int i = 0; i < tiles.Count; i++)
            {
                if (MeasurePatch(scene, tiles[i], ref run) is { } patch) measured.Add(patch);
            }
        }

        return measured;
    }

    [MethodImpl(HotLoop)]
    private static Patch? MeasurePatch(in Scene scene, PixelRect rect, ref PixelRun run)
    {
        if (rect.Width < 4 || rect.Height < 4) return null;

        // Luma, then each channel's difference from it.
        Span<Vector4> pixels = stackalloc Vector4[Side * Side];
        float sum = 0, weight = 0;
        Vector2 offLevels = default;
        for (int y = 0; y < rect.Height; y++)
        {
            scene.Read(rect.X, rect.Y + y, rect.Width, ref run);
            if (run.Alpha.Contains(0)) return null;
            ReadOnlySpan<float> red = run.Red, green = run.Green, blue = run.Blue;
            for (int x = 0; x < rect.Width; x++)
            {
                float luma = run.LumaInThousandths(x) * (1f / 255 / 1000);
                pixels[y * Side + x] = new Vector4(2 * luma, red[x], green[x], blue[x]) - new Vector4(luma);
                sum += luma;
                weight += run.WholeWeight(x);
            }

            float level = 255 * green[y % rect.Width];
            if (level is > 0.5f and < 254.5f) offLevels += new Vector2(Math.Abs(level - MathF.Round(level)), 1);
        }

        Vector4 fine = Roughness(pixels, rect.Width, rect.Height);
        for (int y = 0; y < rect.Height / 2; y++)
        {
            for (int x = 0; x < rect.Width / 2; x++)
            {
                int i = 2 * (y * Side + x);
                pixels[y * Side + x] = (pixels[i] + pixels[i + 1] + pixels[i + Side] + pixels[i + Side + 1]) / 4;
            }
        }

        Vector4 coarse = Roughness(pixels, rect.Width / 2, rect.Height / 2);
        var roughness = new NoiseVariance(fine.X, coarse.X, fine.Y + fine.Z + fine.W, coarse.Y + coarse.Z + coarse.W);
        return new Patch(sum / rect.Area, weight, roughness, fine == Vector4.Zero, offLevels);
    }

    /// <summary>The mean square of the diagonal detail, which is the variance for white noise and 0 for slopes and upright edges.</summary>
    [MethodImpl(Inline)]
    private static Vector4 Roughness(Span<Vector4> pixels, int width, int height)
    {
        Vector4 sum = Vector4.Zero;
        for (int y = 0; y < height - 1; y++)
        {
            for (int i = y * Side; i < y * Side + width - 1; i++)
            {
                Vector4 detail = pixels[i] - pixels[i + 1] - pixels[i + Side] + pixels[i + Side + 1];
                sum += detail * detail;
            }
        }

        return sum / (4 * (width - 1) * (height - 1));
    }

    /// <summary>OffLevels holds the summed distance of some of its values from whole 8-bit levels, and their number.</summary>
    private sealed record Patch(float Luma, float Weight, NoiseVariance Roughness, bool IsPainted, Vector2 OffLevels);
}
