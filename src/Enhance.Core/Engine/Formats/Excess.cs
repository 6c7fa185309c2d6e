namespace Enhance.Core.Engine.Formats;

/// <summary>
/// A method sees each colour clipped to sRGB. This adds what was clipped off to its result, scaled as the method
/// scaled the rest, so a colour that only gets brighter keeps its chromaticity.
/// </summary>
/// <param name="light">The source in sRGB's linear light, not clipped.</param>
/// <param name="original">The source as noise reduction saw it.</param>
/// <param name="cleaned">The source as the method saw it.</param>
/// <param name="amount">The share of the method's result in the final one.</param>
/// <param name="kept">The share of the colour that the final result keeps.</param>
/// <param name="least">In light. A colour that is no further outside may only have been rounded there.</param>
internal readonly struct Excess(RgbPlanes light, RgbPlanes original, ColourSource cleaned, float amount, float kept, float least)
{
    /// <summary>The light of half of sRGB's first 8-bit level.</summary>
    public const float HalfOfDarkestLevel = 0.5f / 255 / 12.92f;

    /// <summary>As a share of the brightest channel.</summary>
    private const float ClearOfZero = 0.1f;

    [MethodImpl(Inline)]
    public bool IsAnyAt(nint i) => !AllLessOrEqual(Reach(light[i]), All(least));

    /// <summary>What to add to a result whose channels' light sums to <paramref name="resultLight"/>.</summary>
    [MethodImpl(Inline)]
    public Rgb At(nint i, Floats resultLight)
    {
        // Where noise reduction lifted the darkest channel clear of zero, only noise lay outside, and it would come back as specks.
        Rgb source = light[i], clean = cleaned[i];
        Floats clear = MulAdd(clean.Brightest, ClearOfZero, Tiny), lifted = Min(Max(clean.Darkest - original[i].Darkest, 0f), clear);
        var inside = new Rgb(Clamp01(source.R), Clamp01(source.G), Clamp01(source.B));
        Floats scale = resultLight * kept * MulAdd(lifted, -amount, clear) / MulAdd(inside.R + inside.G + inside.B, clear, 1e-18f);
        return (source - inside) * Select(LessOrEqual(Reach(source), All(least)), Floats.Zero, scale);
    }

    [MethodImpl(Inline)]
    private static Floats Reach(Rgb colour) => Max(colour.Brightest - 1, -colour.Darkest);
}
