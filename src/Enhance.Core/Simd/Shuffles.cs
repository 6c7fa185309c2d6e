using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Enhance.Core.Simd;

/// <summary>Moves values between lanes, to halve or double a row or to look up a small table.</summary>
internal static unsafe class Shuffles
{
    public const int TableLength = 16;

    /// <summary>One of <see cref="TableLength"/> numbers for each lane, by the low four bits of its index.</summary>
    [MethodImpl(Inline)]
    public static Floats Pick(float* numbers, Ints index)
    {
        Unsafe.SkipInit(out Floats result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Avx512F.PermuteVar16x32(Vector512.Load(numbers), index.Wide);
        else if (Avx2.IsSupported && Vector<byte>.Count == 32) result.Narrow = PickFromHalves(numbers, index.Narrow.AsVector256()).AsVector();
        else result.Narrow = PickOneByOne(numbers, index.Narrow & new Vector<int>(TableLength - 1));
        return result;
    }

    /// <summary>a0 a2 ... b0 b2 ...</summary>
    [MethodImpl(Inline)]
    public static Floats Evens(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512F.PermuteVar16x32x2(a.Wide, Vector512.Create(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30), b.Wide);
        else if (Avx2.IsSupported && Vector<byte>.Count == 32) a.Narrow = SwapMiddle(Avx.Shuffle(a.Narrow.AsVector256(), b.Narrow.AsVector256(), 0b10_00_10_00)).AsVector();
        else a.Narrow = Vector.AsVectorSingle(Vector.Narrow(Vector.AsVectorUInt64(a.Narrow), Vector.AsVectorUInt64(b.Narrow)));
        return a;
    }

    /// <summary>a1 a3 ... b1 b3 ...</summary>
    [MethodImpl(Inline)]
    public static Floats Odds(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512F.PermuteVar16x32x2(a.Wide, Vector512.Create(1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31), b.Wide);
        else if (Avx2.IsSupported && Vector<byte>.Count == 32) a.Narrow = SwapMiddle(Avx.Shuffle(a.Narrow.AsVector256(), b.Narrow.AsVector256(), 0b11_01_11_01)).AsVector();
        else a.Narrow = Vector.AsVectorSingle(Vector.Narrow(Vector.AsVectorUInt64(a.Narrow) >>> 32, Vector.AsVectorUInt64(b.Narrow) >>> 32));
        return a;
    }

    /// <summary>a0 b0 a1 b1 ..., from the lower halves.</summary>
    [MethodImpl(Inline)]
    public static Floats ZipLower(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512F.PermuteVar16x32x2(a.Wide, Vector512.Create(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23), b.Wide);
        else if (Avx2.IsSupported && Vector<byte>.Count == 32) a.Narrow = Avx.UnpackLow(SwapMiddle(a.Narrow.AsVector256()), SwapMiddle(b.Narrow.AsVector256())).AsVector();
        else a.Narrow = Vector.AsVectorSingle(Vector.WidenLower(Vector.AsVectorUInt32(a.Narrow)) | (Vector.WidenLower(Vector.AsVectorUInt32(b.Narrow)) << 32));
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats ZipUpper(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512F.PermuteVar16x32x2(a.Wide, Vector512.Create(8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31), b.Wide);
        else if (Avx2.IsSupported && Vector<byte>.Count == 32) a.Narrow = Avx.UnpackHigh(SwapMiddle(a.Narrow.AsVector256()), SwapMiddle(b.Narrow.AsVector256())).AsVector();
        else a.Narrow = Vector.AsVectorSingle(Vector.WidenUpper(Vector.AsVectorUInt32(a.Narrow)) | (Vector.WidenUpper(Vector.AsVectorUInt32(b.Narrow)) << 32));
        return a;
    }

    [MethodImpl(Inline)]
    public static Shorts Evens(Shorts a, Shorts b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512BW.PermuteVar32x16x2(a.Wide, Vector512.Create(
            (short)0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62), b.Wide);
        else if (Avx2.IsSupported && Vector<byte>.Count == 32) a.Narrow = SwapMiddle(Avx2.UnpackLow(EvensThenOdds(a.Narrow), EvensThenOdds(b.Narrow))).AsInt16().AsVector();
        else a.Narrow = Vector.Narrow(Vector.AsVectorInt32(a.Narrow), Vector.AsVectorInt32(b.Narrow));
        return a;
    }

    [MethodImpl(Inline)]
    public static Shorts Odds(Shorts a, Shorts b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512BW.PermuteVar32x16x2(a.Wide, Vector512.Create(
            (short)1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 61, 63), b.Wide);
        else if (Avx2.IsSupported && Vector<byte>.Count == 32) a.Narrow = SwapMiddle(Avx2.UnpackHigh(EvensThenOdds(a.Narrow), EvensThenOdds(b.Narrow))).AsInt16().AsVector();
        else a.Narrow = Vector.Narrow(Vector.AsVectorInt32(a.Narrow) >> 16, Vector.AsVectorInt32(b.Narrow) >> 16);
        return a;
    }

    [MethodImpl(Inline)]
    public static Shorts ZipLower(Shorts a, Shorts b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512BW.PermuteVar32x16x2(a.Wide, Vector512.Create(
            (short)0, 32, 1, 33, 2, 34, 3, 35, 4, 36, 5, 37, 6, 38, 7, 39, 8, 40, 9, 41, 10, 42, 11, 43, 12, 44, 13, 45, 14, 46, 15, 47), b.Wide);
        else if (Avx2.IsSupported && Vector<byte>.Count == 32) a.Narrow = Avx2.UnpackLow(SwapMiddle(a.Narrow.AsVector256()), SwapMiddle(b.Narrow.AsVector256())).AsVector();
        else a.Narrow = Vector.AsVectorInt16(Vector.WidenLower(Vector.AsVectorUInt16(a.Narrow)) | (Vector.WidenLower(Vector.AsVectorUInt16(b.Narrow)) << 16));
        return a;
    }

    [MethodImpl(Inline)]
    public static Shorts ZipUpper(Shorts a, Shorts b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = Avx512BW.PermuteVar32x16x2(a.Wide, Vector512.Create(
            (short)16, 48, 17, 49, 18, 50, 19, 51, 20, 52, 21, 53, 22, 54, 23, 55, 24, 56, 25, 57, 26, 58, 27, 59, 28, 60, 29, 61, 30, 62, 31, 63), b.Wide);
        else if (Avx2.IsSupported && Vector<byte>.Count == 32) a.Narrow = Avx2.UnpackHigh(SwapMiddle(a.Narrow.AsVector256()), SwapMiddle(b.Narrow.AsVector256())).AsVector();
        else a.Narrow = Vector.AsVectorInt16(Vector.WidenUpper(Vector.AsVectorUInt16(a.Narrow)) | (Vector.WidenUpper(Vector.AsVectorUInt16(b.Narrow)) << 16));
        return a;
    }

    [MethodImpl(Inline)]
    private static Vector256<float> PickFromHalves(float* numbers, Vector256<int> index) =>
        Avx.BlendVariable(Avx2.PermuteVar8x32(Vector256.Load(numbers), index), Avx2.PermuteVar8x32(Vector256.Load(numbers + 8), index), (index << 28).AsSingle());

    [MethodImpl(Inline)]
    private static Vector<float> PickOneByOne(float* numbers, Vector<int> index)
    {
        Vector<float> picked = Vector128.Create(numbers[index[0]], numbers[index[1]], numbers[index[2]], numbers[index[3]]).AsVector();
        for (int lane = 4; lane < Vector<float>.Count; lane++) picked = picked.WithElement(lane, numbers[index[lane]]);
        return picked;
    }

    /// <summary>Swaps the second and third quarter, because AVX shuffles each half of a vector on its own.</summary>
    [MethodImpl(Inline)]
    private static Vector256<T> SwapMiddle<T>(Vector256<T> x) => Avx2.Permute4x64(x.AsInt64(), 0b11_01_10_00).As<long, T>();

    /// <summary>Within each half.</summary>
    [MethodImpl(Inline)]
    private static Vector256<long> EvensThenOdds(Vector<short> x) => Avx2.Shuffle(
        x.AsVector256().AsByte(), Vector256.Create((byte)0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15, 0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15)).AsInt64();
}
