using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Enhance.Core.Simd;

/// <summary>Arithmetic on a vector of pixels, at whatever width the processor has.</summary>
internal static class Lanes
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>For pixel loops: fully optimised on their first call, so the first preview is not slow.</summary>
    public const MethodImplOptions HotLoop = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    public const float Tiny = 1e-6f;

    public static Floats One { [MethodImpl(Inline)] get => new(1); }

    [MethodImpl(Inline)]
    public static Floats All(float value) => new(value);

    [MethodImpl(Inline)]
    public static Floats MulAdd(Floats a, Floats b, Floats c)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Vector512.MultiplyAddEstimate(a.Wide, b.Wide, c.Wide);
        else a.Narrow = Vector.MultiplyAddEstimate(a.Narrow, b.Narrow, c.Narrow);
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats MulAdd(Floats a, float b, Floats c)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Vector512.MultiplyAddEstimate(a.Wide, Vector512.Create(b), c.Wide);
        else a.Narrow = Vector.MultiplyAddEstimate(a.Narrow, Vector.Create(b), c.Narrow);
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats MulAdd(Floats a, float b, float c)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Vector512.MultiplyAddEstimate(a.Wide, Vector512.Create(b), Vector512.Create(c));
        else a.Narrow = Vector.MultiplyAddEstimate(a.Narrow, Vector.Create(b), Vector.Create(c));
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats MulAdd(Floats a, Floats b, float c)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Vector512.MultiplyAddEstimate(a.Wide, b.Wide, Vector512.Create(c));
        else a.Narrow = Vector.MultiplyAddEstimate(a.Narrow, b.Narrow, Vector.Create(c));
        return a;
    }

    /// <summary>c - a b.</summary>
    [MethodImpl(Inline)]
    public static Floats NegMulAdd(Floats a, Floats b, Floats c)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512F.FusedMultiplyAddNegated(a.Wide, b.Wide, c.Wide);
        else if (Fma.IsSupported && Vector<byte>.Count == 32) a.Narrow = Fma.MultiplyAddNegated(a.Narrow.AsVector256(), b.Narrow.AsVector256(), c.Narrow.AsVector256()).AsVector();
        else a.Narrow = Vector.MultiplyAddEstimate(-a.Narrow, b.Narrow, c.Narrow);
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats Lerp(Floats from, Floats to, Floats share)
    {
        if (Vector512.IsHardwareAccelerated) to.Wide = Vector512.MultiplyAddEstimate(to.Wide - from.Wide, share.Wide, from.Wide);
        else to.Narrow = Vector.MultiplyAddEstimate(to.Narrow - from.Narrow, share.Narrow, from.Narrow);
        return to;
    }

    // The native forms are one instruction; the IEEE ones are several, to order NaNs that never occur here.
    [MethodImpl(Inline)]
    public static Floats Min(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Vector512.MinNative(a.Wide, b.Wide);
        else a.Narrow = Vector.MinNative(a.Narrow, b.Narrow);
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats Min(Floats a, float b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Vector512.MinNative(a.Wide, Vector512.Create(b));
        else a.Narrow = Vector.MinNative(a.Narrow, Vector.Create(b));
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats Max(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Vector512.MaxNative(a.Wide, b.Wide);
        else a.Narrow = Vector.MaxNative(a.Narrow, b.Narrow);
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats Max(Floats a, float b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Vector512.MaxNative(a.Wide, Vector512.Create(b));
        else a.Narrow = Vector.MaxNative(a.Narrow, Vector.Create(b));
        return a;
    }

    [MethodImpl(Inline)]
    public static Ints Max(Ints a, int b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Vector512.Max(a.Wide, Vector512.Create(b));
        else a.Narrow = Vector.Max(a.Narrow, Vector.Create(b));
        return a;
    }

    /// <summary>For limits that are not both negative, and a value that is not negative if one is. Then the bits order as integers, which more of a processor's units can compare.</summary>
    [MethodImpl(Inline)]
    public static Floats Clamp(Floats x, Floats low, Floats high)
    {
        if (Vector512.IsHardwareAccelerated) x.Wide = Vector512.As<int, float>(Vector512.Min(Vector512.Max(Vector512.As<float, int>(x.Wide), Vector512.As<float, int>(low.Wide)), Vector512.As<float, int>(high.Wide)));
        else x.Narrow = Vector.As<int, float>(Vector.Min(Vector.Max(Vector.As<float, int>(x.Narrow), Vector.As<float, int>(low.Narrow)), Vector.As<float, int>(high.Narrow)));
        return x;
    }

    [MethodImpl(Inline)]
    public static Floats Clamp01(Floats x) => Clamp(x, Floats.Zero, One);

    /// <summary>For x > 0, right to 4e-4. On x64 it is several times quicker than <see cref="Sqrt"/>.</summary>
    [MethodImpl(Inline)]
    public static Floats RoughSqrt(Floats x)
    {
        if (Vector512.IsHardwareAccelerated) x.Wide *= Avx512F.ReciprocalSqrt14(x.Wide);
        else if (Avx2.IsSupported && Vector<byte>.Count == 32) x.Narrow *= Avx.ReciprocalSqrt(x.Narrow.AsVector256()).AsVector();
        else x.Narrow = Vector.SquareRoot(x.Narrow);
        return x;
    }

    [MethodImpl(Inline)]
    public static Floats Sqrt(Floats x)
    {
        if (Vector512.IsHardwareAccelerated) x.Wide = Vector512.Sqrt(x.Wide);
        else x.Narrow = Vector.SquareRoot(x.Narrow);
        return x;
    }

    [MethodImpl(Inline)]
    public static Floats Abs(Floats x)
    {
        if (Vector512.IsHardwareAccelerated) x.Wide = Vector512.Abs(x.Wide);
        else x.Narrow = Vector.Abs(x.Narrow);
        return x;
    }

    [MethodImpl(Inline)]
    public static Ints LessOrEqual(Floats a, Floats b)
    {
        Unsafe.SkipInit(out Ints result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.LessThanOrEqual(a.Wide, b.Wide).AsInt32();
        else result.Narrow = Vector.LessThanOrEqual(a.Narrow, b.Narrow);
        return result;
    }

    [MethodImpl(Inline)]
    public static bool AllLessOrEqual(Floats a, Floats b) =>
        Vector512.IsHardwareAccelerated ? Vector512.LessThanOrEqualAll(a.Wide, b.Wide) : Vector.LessThanOrEqualAll(a.Narrow, b.Narrow);

    [MethodImpl(Inline)]
    public static Ints Equal(Ints a, Ints b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Vector512.Equals(a.Wide, b.Wide);
        else a.Narrow = Vector.Equals(a.Narrow, b.Narrow);
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats Select(Ints mask, Floats whereSet, Floats elsewhere)
    {
        if (Vector512.IsHardwareAccelerated) whereSet.Wide = Vector512.ConditionalSelect(mask.Wide.AsSingle(), whereSet.Wide, elsewhere.Wide);
        else whereSet.Narrow = Vector.ConditionalSelect(mask.Narrow, whereSet.Narrow, elsewhere.Narrow);
        return whereSet;
    }

    [MethodImpl(Inline)]
    public static Ints Select(Ints mask, Ints whereSet, Ints elsewhere)
    {
        if (Vector512.IsHardwareAccelerated) mask.Wide = Vector512.ConditionalSelect(mask.Wide, whereSet.Wide, elsewhere.Wide);
        else mask.Narrow = Vector.ConditionalSelect(mask.Narrow, whereSet.Narrow, elsewhere.Narrow);
        return mask;
    }

    [MethodImpl(Inline)]
    public static Floats ToFloats(Ints x)
    {
        Unsafe.SkipInit(out Floats result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.ConvertToSingle(x.Wide);
        else result.Narrow = Vector.ConvertToSingle(x.Narrow);
        return result;
    }

    /// <summary>Towards zero. Below the range of an integer it gives the least one.</summary>
    [MethodImpl(Inline)]
    public static Ints Truncate(Floats x)
    {
        Unsafe.SkipInit(out Ints result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.ConvertToInt32Native(x.Wide);
        else result.Narrow = Vector.ConvertToInt32Native(x.Narrow);
        return result;
    }

    [MethodImpl(Inline)]
    public static Ints Bits(Floats x)
    {
        Unsafe.SkipInit(out Ints result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.As<float, int>(x.Wide);
        else result.Narrow = Vector.As<float, int>(x.Narrow);
        return result;
    }

    [MethodImpl(Inline)]
    public static Floats FromBits(Ints bits)
    {
        Unsafe.SkipInit(out Floats result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.As<int, float>(bits.Wide);
        else result.Narrow = Vector.As<int, float>(bits.Narrow);
        return result;
    }
}
