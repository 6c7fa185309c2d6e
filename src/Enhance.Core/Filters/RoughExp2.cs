namespace Enhance.Core.Filters;

/// <summary>
/// Powers of two for filter weights, in a few instructions: a float's bits, read as an integer, are nearly its logarithm
/// in steps of 2^-23 (Schraudolph, 1999). They come out negative, because then bits too low for an integer give -0 and need no limit.
/// </summary>
internal static class RoughExp2
{
    /// <summary>What one doubling adds to the bits.</summary>
    public const float Octave = 1 << 23;

    /// <summary>The bits of 2^-100.</summary>
    public const int Least = int.MinValue + (27 << 23);

    /// <summary>Centres the error.</summary>
    private const double Bias = 0.0573;

    public static float BitsOf(double log2) => (float)((log2 + 127 - Bias) * Octave + int.MinValue);

    /// <summary>Right to 4%.</summary>
    [MethodImpl(Inline)]
    public static Floats Negative(Floats bits) => FromBits(Truncate(bits));

    /// <summary>Twice the power, right to 1%: the errors of two estimates half an octave apart nearly cancel.</summary>
    /// <param name="bits">Of the power.</param>
    /// <param name="mayVanish">The bits can fall below <see cref="Least"/>. Half an octave above -0 is a denormal, which some processors take very long over.</param>
    [MethodImpl(Inline)]
    public static Floats TwiceNegative(Floats bits, bool mayVanish)
    {
        Ints first = Truncate(bits);
        if (mayVanish) first = Max(first, Least);
        return MulAdd(FromBits(first + (1 << 22)), 0.70710678f, FromBits(first));
    }
}
