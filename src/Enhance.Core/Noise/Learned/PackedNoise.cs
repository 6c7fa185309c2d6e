namespace Enhance.Core.Noise.Learned;

/// <summary>
/// A pixel's noise in 32 bits: 12 for luma and 10 for each chroma. Each holds the signed root of its value, so the faint noise
/// that a deep lift magnifies is kept to a fiftieth of a level.
/// </summary>
internal static class PackedNoise
{
    private const int LumaSteps = 2047, ChromaSteps = 511, ChromaBits = 10, LumaShift = 2 * ChromaBits;
    private const float MostLuma = 1, MostChroma = 0.5f;

    /// <summary>What <see cref="Luma"/>, <see cref="Cb"/> and <see cref="Cr"/> count in.</summary>
    public const float LumaUnit = MostLuma / (LumaSteps * LumaSteps), ChromaUnit = MostChroma / (ChromaSteps * ChromaSteps);

    [MethodImpl(Inline)]
    public static Ints Pack(Floats luma, Floats cb, Floats cr) =>
        (Root(luma, LumaUnit, LumaSteps) << LumaShift) | (Chroma(cb) << ChromaBits) | Chroma(cr);

    [MethodImpl(Inline)]
    public static Floats Luma(Ints packed) => Square(packed >> LumaShift);

    [MethodImpl(Inline)]
    public static Floats Cb(Ints packed) => Square(packed << (32 - LumaShift) >> (32 - ChromaBits));

    [MethodImpl(Inline)]
    public static Floats Cr(Ints packed) => Square(packed << (32 - ChromaBits) >> (32 - ChromaBits));

    [MethodImpl(Inline)]
    private static Ints Chroma(Floats value) => Root(value, ChromaUnit, ChromaSteps) & ((1 << ChromaBits) - 1);

    /// <summary>In the low bits.</summary>
    [MethodImpl(Inline)]
    private static Ints Root(Floats value, float unit, int most)
    {
        Floats root = Min(Sqrt(Abs(value) * (1 / unit)), most);
        return Bits(FromBits(Bits(root) | (Bits(value) & int.MinValue)) + Rounder);
    }

    [MethodImpl(Inline)]
    private static Floats Square(Ints root)
    {
        Floats value = ToFloats(root);
        return value * Abs(value);
    }
}
