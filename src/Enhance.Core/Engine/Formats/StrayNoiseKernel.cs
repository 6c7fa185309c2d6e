namespace Enhance.Core.Engine.Formats;

/// <summary>
/// Drops the excess of pixels that only noise had pushed outside sRGB, which would come back as specks.
/// They are the ones whose darkest channel noise reduction has lifted well clear of zero.
/// </summary>
internal readonly struct StrayNoiseKernel(RgbPlanes original, ColourSource cleaned, float amount, RgbPlanes excess) : IPlaneKernel
{
    /// <summary>As a share of the brightest channel.</summary>
    private const float WellClear = 0.1f;

    [MethodImpl(Inline)]
    public void Apply(nint i)
    {
        Rgb colour = cleaned[i];
        Floats stray = Clamp01((colour.Darkest - original[i].Darkest) / MulAdd(colour.Brightest, WellClear, Tiny));
        excess[i] *= MulAdd(stray, -amount, 1f);
    }
}
