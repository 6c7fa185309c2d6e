namespace Enhance.Core.Filters;

/// <summary>
/// Powers of two for filter weights, in a few instructions: a float's bits, read as an integer,
/// are nearly its logarithm in steps of 2^-23 (Schraudolph, 1999).
/// </summary>
internal static class RoughExp2
{
    /// <summary>What one doubling adds to the bits.</summary>
    public const float Octave = 1 << 23;

    /// <summary>Centres the error.</summary>
    private const double Bias = 0.0573;

    private const float LeastBits = 80 * Octave;

    public static float BitsOf(double log2) => (float)((log2 + 127 - Bias) * Octave);

    /// <summary>Right to 4%.</summary>
    [MethodImpl(Inline)]
    public static Floats From(Floats bits) => FromBits(Truncate(Max(bits, LeastBits)));

    /// <summary>Twice the power, right to 1%: the errors of two estimates half an octave apart nearly cancel.</summary>
    [MethodImpl(Inline)]
    public static Floats TwiceFrom(Floats bits)
    {
        Floats first = From(bits);
        return MulAdd(FromBits(Bits(first) + (1 << 22)), 0.70710678f, first);
    }
}
