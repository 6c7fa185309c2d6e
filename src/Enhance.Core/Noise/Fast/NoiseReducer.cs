using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Fast;

/// <summary>
/// Removes noise before a method lifts it. From an eighth of the size up, each level is predicted from the cleaned level
/// above it, and keeps its difference from that prediction only where the difference stands out from the noise.
/// </summary>
internal sealed class NoiseReducer(LowerLevel[] levels, TopLevel top, bool keepsWhite) : ICleaner
{
    private const int Top = 3;

    /// <summary>Roughness beyond these is texture, not noise. Over-exposed highlights hold little but banding.</summary>
    private const float MostInShadows = 8f * 8 / (255 * 255), MostInHighlights = 0.6f * 0.6f / (255 * 255);

    /// <summary>Squared steps between pixels that are always taken for detail, however noisy the photo.</summary>
    private const float LargestLumaStep = 20f * 20 / (255 * 255), LargestChromaStep = 40f * 40 / (255 * 255);

    /// <summary>For each level from the full size up, the multiple of the noise's variance that counts as an edge. More at the top would make edges glow.</summary>
    private static readonly float[] LumaThresholds = [16, 5.5f, 2.5f, 2.5f], ChromaThresholds = [44, 11, 6, 6];

    /// <summary>Null when there is too little to do to change a pixel.</summary>
    public static NoiseReducer? For(NoiseStrength strength, Func<NoiseProfile> profile)
    {
        if (strength.Most < NoiseStrength.Negligible) return null;

        NoiseVariance noise = profile().Estimate(strength.At);
        bool darkens = strength.Slope > 0;
        float least = darkens ? MostInHighlights : profile().RoundingVariance;
        float most = darkens ? float.Lerp(MostInHighlights, MostInShadows, strength.Least * strength.Least) : MostInShadows;
        float[] luma = ByLevel(noise.FineLuma, noise.CoarseLuma, least, most, persistence: (0.3f, 0.5f));
        float[] chroma = ByLevel(noise.FineChroma, noise.CoarseChroma, 3 * least, 3 * most, persistence: (0.5f, 1));
        float mostRemoved = 0.5f * profile().Step + 5 * MathF.Sqrt(Math.Max(luma[0] - 3 * profile().RoundingVariance, 0));
        Shrinkage Level(int level) => new(
            strength.Most * MathF.Sqrt(Math.Min(luma[level] * LumaThresholds[level], LargestLumaStep / (1 << level))),
            MathF.Sqrt(strength.Most * Math.Min(chroma[level] * ChromaThresholds[level], LargestChromaStep / (1 << level))),
            mostRemoved);
        var tones = new ToneWeight(strength);
        LowerLevel Lower(int level) => new(tones, Level(level), blackIsClean: level >= 2);
        return new NoiseReducer([Lower(0), Lower(1), Lower(2)], new(tones, Level(Top)), darkens);
    }

    public int MarginFor(PixelRect rect, int margin)
    {
        PixelRect read = Read(rect.Inflate(margin), 0);
        return Math.Max(Math.Max(rect.X - read.X, read.Right - rect.Right), Math.Max(rect.Y - read.Y, read.Bottom - rect.Bottom));
    }

    public void Apply(Block block, in BgraView source, int margin, CancellationToken cancellation)
    {
        bool withLuma = margin > 0;

        // Cells are counted from the image's origin, not the block's, so that every tiling sees the same cells.
        int x = block.Rect.X & ((1 << Top) - 1), y = block.Rect.Y & ((1 << Top) - 1);
        PixelRect wanted = new PixelRect(x, y, block.Rect.Width, block.Rect.Height).Inflate(margin);
        var result = new RgbPlanes(block);
        if (withLuma) block.Luma = block.NewPlane();
        ColourSource colours = block.Colours.From(-x, -y);
        Visibility visibility = block.IsOpaque ? default : new(block.Weight.From(-x, -y));
        var remover = new RemoveFromSource(colours, result.From(-x, -y), withLuma ? block.Luma.From(-x, -y) : default, keepsWhite);
        if (colours.IsPacked) Clean(block, new YccOfPacked(colours.Packed), visibility, wanted, 0, remover);
        else CleanPlanes(block, colours.Planes, visibility, wanted, remover);
        block.Colours = new ColourSource(result);
    }

    private void CleanPlanes(Block block, RgbPlanes colours, Visibility visibility, PixelRect wanted, RemoveFromSource remover)
    {
        using ScratchArena.Scope scope = block.Temporaries();
        var converted = new YccPlanes(block, 0);
        block.Run(Read(wanted, 0), new ToYccKernel(colours, converted));
        Clean(block, converted, visibility, wanted, 0, remover);
    }

    /// <summary>Cleans one level, after all those above it.</summary>
    private void Clean<TSource, TRemover>(Block block, TSource noisy, Visibility visibility, PixelRect wanted, int level, TRemover remover)
        where TSource : struct, IYccSource
        where TRemover : struct, INoiseRemover
    {
        using ScratchArena.Scope scope = block.Temporaries();
        PyramidLevel above = PyramidLevel.Halve(block, noisy, visibility, Read(wanted, level + 1), level + 1);
        if (level + 1 == Top) top.Clean(block, above, Cleaned(wanted, Top), Top);
        else Clean(block, above.Colours, above.Visibility, wanted, level + 1, new RemoveInPlace(above.Colours));
        levels[level].Clean(block, noisy, visibility, above.Colours, Cleaned(wanted, level), remover);
    }

    /// <summary>The cells of one level that the top level is made from.</summary>
    private static PixelRect Read(PixelRect wanted, int level) => Cleaned(wanted, Top).Inflate(1).Pixels(Top - level);

    /// <summary>The cells that must be cleaned at one level for the wanted pixels to be.</summary>
    private static PixelRect Cleaned(PixelRect wanted, int level) => level == 0 ? wanted : LowerLevel.CellsFor(Cleaned(wanted, level - 1));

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
