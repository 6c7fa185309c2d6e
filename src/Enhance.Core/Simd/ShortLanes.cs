using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Enhance.Core.Simd;

/// <summary>Arithmetic on <see cref="Shorts"/>, which gives the same bits on every processor.</summary>
internal static class ShortLanes
{
    /// <summary>The largest fraction for <see cref="Scale"/>. It leaves values within 16384 as they are.</summary>
    public const int Whole = short.MaxValue;

    [MethodImpl(Inline)]
    public static Shorts Min(Shorts a, Shorts b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Vector512.Min(a.Wide, b.Wide);
        else a.Narrow = Vector.Min(a.Narrow, b.Narrow);
        return a;
    }

    [MethodImpl(Inline)]
    public static Shorts Max(Shorts a, Shorts b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Vector512.Max(a.Wide, b.Wide);
        else a.Narrow = Vector.Max(a.Narrow, b.Narrow);
        return a;
    }

    [MethodImpl(Inline)]
    public static Shorts Abs(Shorts x)
    {
        if (Vector512.IsHardwareAccelerated) x.Wide = Vector512.Abs(x.Wide);
        else x.Narrow = Vector.Abs(x.Narrow);
        return x;
    }

    /// <summary>The low and high half of each lane, in turn.</summary>
    [MethodImpl(Inline)]
    public static Shorts Halves(Ints x)
    {
        Unsafe.SkipInit(out Shorts result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.As<int, short>(x.Wide);
        else result.Narrow = Vector.As<int, short>(x.Narrow);
        return result;
    }

    /// <summary>The reverse.</summary>
    [MethodImpl(Inline)]
    public static Ints Pairs(Shorts x)
    {
        Unsafe.SkipInit(out Ints result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.As<short, int>(x.Wide);
        else result.Narrow = Vector.As<short, int>(x.Narrow);
        return result;
    }

    /// <summary>Two vectors of floats as one, rounded to the nearest and ties to even.</summary>
    [MethodImpl(Inline)]
    public static Shorts Round(Floats lower, Floats upper) => Shuffles.Evens(Halves(Bits(lower + Rounder)), Halves(Bits(upper + Rounder)));

    [MethodImpl(Inline)]
    public static Floats LowerFloats(Shorts x)
    {
        Unsafe.SkipInit(out Floats result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.ConvertToSingle(Vector512.WidenLower(x.Wide));
        else result.Narrow = Vector.ConvertToSingle(Vector.WidenLower(x.Narrow));
        return result;
    }

    [MethodImpl(Inline)]
    public static Floats UpperFloats(Shorts x)
    {
        Unsafe.SkipInit(out Floats result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.ConvertToSingle(Vector512.WidenUpper(x.Wide));
        else result.Narrow = Vector.ConvertToSingle(Vector.WidenUpper(x.Narrow));
        return result;
    }

    /// <summary>Rounded half up.</summary>
    [MethodImpl(Inline)]
    public static Shorts Quarter(Shorts x) => Scale(x, new Shorts(1 << 13));

    /// <summary>x * fraction / 32768, rounded half up. The two may not both be -32768.</summary>
    [MethodImpl(Inline)]
    public static Shorts Scale(Shorts x, Shorts fraction)
    {
        if (Vector512.IsHardwareAccelerated) x.Wide = Avx512BW.MultiplyHighRoundScale(x.Wide, fraction.Wide);
        else if (Avx2.IsSupported && Vector<byte>.Count == 32) x.Narrow = Avx2.MultiplyHighRoundScale(x.Narrow.AsVector256(), fraction.Narrow.AsVector256()).AsVector();
        else if (Ssse3.IsSupported && Vector<short>.Count == 8) x.Narrow = Ssse3.MultiplyHighRoundScale(x.Narrow.AsVector128(), fraction.Narrow.AsVector128()).AsVector();
        else x.Narrow = ScaleAnywhere(x.Narrow, fraction.Narrow);
        return x;
    }

    [MethodImpl(Inline)]
    private static Vector<short> ScaleAnywhere(Vector<short> x, Vector<short> fraction)
    {
        if (AdvSimd.IsSupported && Vector<short>.Count == 8) return AdvSimd.MultiplyRoundedDoublingSaturateHigh(x.AsVector128(), fraction.AsVector128()).AsVector();
        var half = new Vector<int>(1 << 14);
        return Vector.Narrow((Vector.WidenLower(x) * Vector.WidenLower(fraction) + half) >> 15, (Vector.WidenUpper(x) * Vector.WidenUpper(fraction) + half) >> 15);
    }
}
