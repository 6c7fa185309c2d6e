namespace Enhance.Core.Pixels;

/// <summary>The curves of red, green and blue, and the matrix from their light to sRGB's.</summary>
internal sealed class ColourSpace(ToneCurve[] curves, Matrix4x4 toSrgb)
{
    private Lazy<ColourTables?>? compact;
    private ColourTables? fine;

    public ColourSpace(ToneCurve curve, Matrix4x4 toSrgb)
        : this([curve, curve, curve], toSrgb)
    {
    }

    public ToneCurve[] Curves => curves;

    public Matrix4x4 ToSrgb => toSrgb;

    /// <summary>The sRGB profiles in use differ from each other by up to half of this.</summary>
    public bool HasSrgbPrimaries => Primaries.Distance(toSrgb, Matrix4x4.Identity) < 0.01f;

    public bool IsSrgb => HasSrgbPrimaries && Array.TrueForAll(curves, curve => curve.IsSrgb());

    // Two threads may both make the tables; they come out the same.
    public ColourTables? CompactTables => (compact ??= new(() => ColourTables.Compact(this))).Value;

    public ColourTables FineTables => fine ??= ColourTables.Fine(this);
}
