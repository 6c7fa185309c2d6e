namespace Enhance.Core.Engine;

/// <summary>Arithmetic on a vector of pixels, at whatever width the processor has.</summary>
internal static class Lanes
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>For pixel loops: fully optimised on their first call, so the first preview is not slow.</summary>
    public const MethodImplOptions HotLoop = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    public const float Tiny = 1e-6f;

    /// <summary>Adding 1.5 * 2^23 rounds a float to a whole number and leaves that number in its low bits.</summary>
    private const float Rounder = 12582912f;

    public static Floats One { [MethodImpl(Inline)] get => Floats.One; }

    [MethodImpl(Inline)]
    public static Floats All(float value) => new(value);

    [MethodImpl(Inline)]
    public static Floats MulAdd(Floats a, Floats b, Floats c) => Vector.MultiplyAddEstimate(a, b, c);

    [MethodImpl(Inline)]
    public static Floats MulAdd(Floats a, float b, Floats c) => Vector.MultiplyAddEstimate(a, new Floats(b), c);

    [MethodImpl(Inline)]
    public static Floats MulAdd(Floats a, float b, float c) => Vector.MultiplyAddEstimate(a, new Floats(b), new Floats(c));

    [MethodImpl(Inline)]
    public static Floats MulAdd(Floats a, Floats b, float c) => Vector.MultiplyAddEstimate(a, b, new Floats(c));

    [MethodImpl(Inline)]
    public static Floats Lerp(Floats from, Floats to, Floats share) => Vector.MultiplyAddEstimate(to - from, share, from);

    // The native forms are one instruction; the IEEE ones are several, to order NaNs that never occur here.
    [MethodImpl(Inline)]
    public static Floats Min(Floats a, Floats b) => Vector.MinNative(a, b);

    [MethodImpl(Inline)]
    public static Floats Min(Floats a, float b) => Vector.MinNative(a, new Floats(b));

    [MethodImpl(Inline)]
    public static Floats Max(Floats a, Floats b) => Vector.MaxNative(a, b);

    [MethodImpl(Inline)]
    public static Floats Max(Floats a, float b) => Vector.MaxNative(a, new Floats(b));

    [MethodImpl(Inline)]
    public static Floats Clamp01(Floats x) => Vector.MinNative(Vector.MaxNative(x, Floats.Zero), Floats.One);

    /// <summary>For x > 0, with a relative error of 5e-5. Vector.Log is slower than scalar code on .NET 9.</summary>
    [MethodImpl(Inline)]
    public static Floats Log2(Floats x)
    {
        const int twoThirds = 0x3F2AAAAB;
        Vector<int> bits = Vector.AsVectorInt32(x);
        Vector<int> exponent = (bits - new Vector<int>(twoThirds)) >> 23;
        Floats f = Vector.AsVectorSingle(bits - (exponent << 23)) - One;
        Floats f2 = f * f;
        Floats series = MulAdd(MulAdd(f2, 0.325633551f, MulAdd(f, -0.397273314f, 0.479372548f)), f2, MulAdd(f, -0.720300133f, 1.4427037f));
        return MulAdd(series, f, Vector.ConvertToSingle(exponent));
    }

    /// <summary>For x below 127, with a relative error of 1e-4. It stops at 2^-40, well short of the slow denormals.</summary>
    [MethodImpl(Inline)]
    public static Floats Exp2(Floats x)
    {
        x = Max(x, -40f);
        Floats rounded = x + All(Rounder);
        Floats f = x - (rounded - All(Rounder));
        Floats series = MulAdd(MulAdd(MulAdd(f, 0.0550089592f, 0.242211375f), f, 0.69328297f), f, One);
        return Vector.AsVectorSingle(Vector.AsVectorInt32(series) + (Vector.AsVectorInt32(rounded) << 23));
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
