using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Noise;

/// <summary>
/// Removes noise before a method lifts it. From an eighth of the size up, each level is predicted from the cleaned level
/// above it, and keeps its difference from that prediction only where the difference stands out from the noise.
/// </summary>
internal sealed class NoiseReducer(Shrinkage[] levels)
{
    private const int Top = 3;

    /// <summary>Roughness beyond these is texture, not noise. Over-exposed highlights hold little but banding.</summary>
    private const float MostInShadows = 8f * 8 / (255 * 255), MostInHighlights = 0.6f * 0.6f / (255 * 255);

    /// <summary>Squared steps between pixels that are always taken for detail, however noisy the photo.</summary>
    private const float LargestLumaStep = 20f * 20 / (255 * 255), LargestChromaStep = 40f * 40 / (255 * 255);

    private readonly Gaussian topSurround = new(1.2, 1);

    /// <summary>Null when there is too little to do to change a pixel.</summary>
    public static NoiseReducer? For(IEnhancer enhancer, float control, Func<NoiseProfile> profile, NoiseTuning tuning)
    {
        if (control == 0) return null;
        NoiseStrength strength = NoiseStrength.For(enhancer, control);
        if (strength.Most < NoiseStrength.Negligible) return null;

        NoiseVariance noise = profile().Estimate(luma => strength.At(All(luma))[0]);
        float least = strength.Slope > 0 ? MostInHighlights : profile().RoundingVariance;
        float most = strength.Slope > 0 ? float.Lerp(MostInHighlights, MostInShadows, strength.Least * strength.Least) : MostInShadows;
        float[] luma = ByLevel(noise.FineLuma, noise.CoarseLuma, least, most, persistence: (0.3f, 0.5f));
        float[] chroma = ByLevel(noise.FineChroma, noise.CoarseChroma, 3 * least, 3 * most, persistence: (0.5f, 1));
        float mostRemoved = 0.5f * profile().Step + 5 * MathF.Sqrt(Math.Max(luma[0] - 3 * profile().RoundingVariance, 0));
        Shrinkage Level(int level) => new(
            strength,
            Math.Min(luma[level] * (level == 0 ? tuning.FineLuma : tuning.CoarseLuma), LargestLumaStep / (1 << level)),
            Math.Min(chroma[level] * (level == 0 ? tuning.FineChroma : tuning.CoarseChroma), LargestChromaStep / (1 << level)),
            mostRemoved,
            Pooled: level < Top,
            BlackIsClean: level >= 2);
        return new NoiseReducer([Level(0), Level(1), Level(2), Level(Top)]);
    }

    /// <summary>The margin to load so that a block and <paramref name="margin"/> around it can be cleaned.</summary>
    public static int MarginFor(PixelRect rect, int margin)
    {
        PixelRect read = Cleaned(rect.Inflate(margin), Top).Inflate(1).Pixels(Top);
        return Math.Max(Math.Max(rect.X - read.X, read.Right - rect.Right), Math.Max(rect.Y - read.Y, read.Bottom - rect.Bottom));
    }

    /// <summary>Replaces the block's colours, out to a margin.</summary>
    public void Apply(Block block, int margin)
    {
        // Cells are counted from the image's origin, not the block's, so that every tiling sees the same cells.
        int x = block.Rect.X & ((1 << Top) - 1), y = block.Rect.Y & ((1 << Top) - 1);
        PixelRect wanted = new PixelRect(x, y, block.Rect.Width, block.Rect.Height).Inflate(margin), read = Cleaned(wanted, Top).Inflate(1);
        ColourSource colours = block.Colours.From(-x, -y);
        Plane weight = block.Weight.From(-x, -y);
        var result = new RgbPlanes(block);
        using (block.Temporaries())
        {
            Span<PyramidLevel> pyramid = stackalloc PyramidLevel[Top + 1];
            pyramid[0] = new PyramidLevel(colours, weight, 0);
            pyramid[1] = colours.IsPacked ? PyramidLevel.Halve(block, colours.Packed, weight, read.Pixels(Top - 1)) : pyramid[0].Halve(block, read.Pixels(Top - 1));
            for (int level = 2; level <= Top; level++) pyramid[level] = pyramid[level - 1].Halve(block, read.Pixels(Top - level));

            RgbPlanes cleaned = pyramid[Top].Blur(block, topSurround, Cleaned(wanted, Top));
            levels[Top].Apply(block, Cleaned(wanted, Top), pyramid[Top], cleaned);
            for (int level = Top - 1; level >= 0; level--)
            {
                PixelRect area = Cleaned(wanted, level);
                RgbPlanes predicted = level == 0 ? result.From(-x, -y) : new RgbPlanes(block, level);
                for (int channel = 0; channel < 3; channel++) Doubling.Run(area.Inflate(1), cleaned.Channel(channel), predicted.Channel(channel));
                levels[level].Apply(block, area, pyramid[level], predicted);
                cleaned = predicted;
            }
        }

        block.Colours = new ColourSource(result);
    }

    /// <summary>The cells that must be cleaned at one level for the wanted pixels to be.</summary>
    private static PixelRect Cleaned(PixelRect wanted, int level) => level == 0 ? wanted : Doubling.CellsFor(Cleaned(wanted, level - 1).Inflate(1));

    /// <summary>
    /// The noise in each level's difference from its prediction: its own and all coarser noise. The two coarsest
    /// are too mixed with the picture to measure, so they continue the fall from fine to coarse.
    /// </summary>
    private static float[] ByLevel(float fine, float coarse, float least, float most, (float Least, float Most) persistence)
    {
        fine = Math.Clamp(fine, least, most);
        coarse = Math.Clamp(coarse, least, 3 * fine);
        float share = Math.Clamp(coarse / fine, persistence.Least, persistence.Most), third = coarse * share, fourth = third * share;
        return [fine + coarse + third + fourth, coarse + third + fourth, third + fourth, fourth];
    }
}
