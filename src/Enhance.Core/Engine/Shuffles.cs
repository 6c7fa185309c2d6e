using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Enhance.Core.Engine;

/// <summary>Moves values between the lanes of two vectors, to halve or double a row.</summary>
internal static class Shuffles
{
    private static bool IsAvx2 { [MethodImpl(Inline)] get => Avx2.IsSupported && Vector<float>.Count == 8; }

    /// <summary>a0 a2 ... b0 b2 ...</summary>
    [MethodImpl(Inline)]
    public static Floats Evens(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512F.PermuteVar16x32x2(a.Wide, Vector512.Create(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30), b.Wide);
        else if (IsAvx2) a.Narrow = SwapMiddle(Avx.Shuffle(a.Narrow.AsVector256(), b.Narrow.AsVector256(), 0b10_00_10_00)).AsVector();
        else a.Narrow = Vector.AsVectorSingle(Vector.Narrow(Vector.AsVectorUInt64(a.Narrow), Vector.AsVectorUInt64(b.Narrow)));
        return a;
    }

    /// <summary>a1 a3 ... b1 b3 ...</summary>
    [MethodImpl(Inline)]
    public static Floats Odds(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512F.PermuteVar16x32x2(a.Wide, Vector512.Create(1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31), b.Wide);
        else if (IsAvx2) a.Narrow = SwapMiddle(Avx.Shuffle(a.Narrow.AsVector256(), b.Narrow.AsVector256(), 0b11_01_11_01)).AsVector();
        else a.Narrow = Vector.AsVectorSingle(Vector.Narrow(Vector.AsVectorUInt64(a.Narrow) >>> 32, Vector.AsVectorUInt64(b.Narrow) >>> 32));
        return a;
    }

    /// <summary>a0 b0 a1 b1 ..., from the lower halves.</summary>
    [MethodImpl(Inline)]
    public static Floats ZipLower(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512F.PermuteVar16x32x2(a.Wide, Vector512.Create(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23), b.Wide);
        else if (IsAvx2) a.Narrow = Avx.UnpackLow(SwapMiddle(a.Narrow.AsVector256()), SwapMiddle(b.Narrow.AsVector256())).AsVector();
        else a.Narrow = Vector.AsVectorSingle(Vector.WidenLower(Vector.AsVectorUInt32(a.Narrow)) | (Vector.WidenLower(Vector.AsVectorUInt32(b.Narrow)) << 32));
        return a;
    }

    /// <summary>The same from the upper halves.</summary>
    [MethodImpl(Inline)]
    public static Floats ZipUpper(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512F.PermuteVar16x32x2(a.Wide, Vector512.Create(8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31), b.Wide);
        else if (IsAvx2) a.Narrow = Avx.UnpackHigh(SwapMiddle(a.Narrow.AsVector256()), SwapMiddle(b.Narrow.AsVector256())).AsVector();
        else a.Narrow = Vector.AsVectorSingle(Vector.WidenUpper(Vector.AsVectorUInt32(a.Narrow)) | (Vector.WidenUpper(Vector.AsVectorUInt32(b.Narrow)) << 32));
        return a;
    }

    /// <summary>Swaps the second and third pair of lanes, because AVX shuffles each half of a vector on its own.</summary>
    [MethodImpl(Inline)]
    private static Vector256<float> SwapMiddle(Vector256<float> x) => Avx2.Permute4x64(x.AsDouble(), 0b11_01_10_00).AsSingle();
}
