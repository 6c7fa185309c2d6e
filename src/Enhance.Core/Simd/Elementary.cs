namespace Enhance.Core.Simd;

/// <summary>Logarithms, powers and sines as short polynomials, exact enough for pixels.</summary>
internal static class Elementary
{
    /// <summary>Adding 1.5 * 2^23 rounds a float to a whole number and leaves that number in its low bits.</summary>
    public const float Rounder = 12582912f;

    /// <summary>For x > 0, with a relative error of 5e-5. Vector.Log is slower than scalar code on .NET 9.</summary>
    [MethodImpl(Inline)]
    public static Floats Log2(Floats x)
    {
        const int twoThirds = 0x3F2AAAAB;
        Ints bits = Bits(x);
        Ints exponent = (bits + -twoThirds) >> 23;
        Floats f = FromBits(bits - (exponent << 23)) - 1;
        Floats f2 = f * f;
        Floats series = MulAdd(MulAdd(f2, 0.325633551f, MulAdd(f, -0.397273314f, 0.479372548f)), f2, MulAdd(f, -0.720300133f, 1.4427037f));
        return MulAdd(series, f, ToFloats(exponent));
    }

    /// <summary>For x below 127, with a relative error of 1e-4. It stops at 2^-40, well short of the slow denormals.</summary>
    [MethodImpl(Inline)]
    public static Floats Exp2(Floats x)
    {
        x = Max(x, -40f);
        Floats rounded = x + Rounder;
        Floats f = x - (rounded - Rounder);
        Floats series = MulAdd(MulAdd(MulAdd(f, 0.0550089592f, 0.242211375f), f, 0.69328297f), f, 1f);
        return FromBits(Bits(series) + (Bits(rounded) << 23));
    }

    [MethodImpl(Inline)]
    public static Floats Pow(Floats x, Floats power) => Exp2(power * Log2(x));

    /// <summary>For x from 0 to pi / 2, with a relative error of 1e-6.</summary>
    [MethodImpl(Inline)]
    public static Floats Sin(Floats x)
    {
        Floats x2 = x * x;
        return x * MulAdd(MulAdd(MulAdd(x2, -0.000184880812f, 0.00831189793f), x2, -0.166655539f), x2, 0.999999061f);
    }
}
