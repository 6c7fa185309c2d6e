using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Enhance.Core.Pixels;

namespace Enhance.Core.Engine.Formats;

/// <summary>Evaluates the curves of <see cref="ColourTables"/>, which are numbered by channel, for values from 0 to 1.</summary>
internal unsafe interface ICurves
{
    static abstract Floats ToLight(float* curves, int curve, Floats stored);

    static abstract Floats FromLight(float* curves, int curve, Floats light);
}

/// <summary>A third of the work of a power through logarithms, and for any smooth curve.</summary>
internal readonly unsafe struct CompactCurves : ICurves
{
    private const int Pieces = ColourTables.CompactPieces, FromLightAt = 3 * Pieces, Length = 7 * Pieces;

    public static bool IsSupported => Vector512.IsHardwareAccelerated || (Avx2.IsSupported && Floats.Count == 8);

    [MethodImpl(Inline)]
    public static Floats ToLight(float* curves, int curve, Floats stored)
    {
        float* table = curves + curve * Length;
        Ints piece = Bits(MulAdd(stored, Spline.ScaleOf(8), Spline.FloorOf(8))) >>> 22;
        return MulAdd(MulAdd(Pick(table + 2 * Pieces, piece), stored, Pick(table + Pieces, piece)), stored, Pick(table, piece));
    }

    [MethodImpl(Inline)]
    public static Floats FromLight(float* curves, int curve, Floats light)
    {
        float* table = curves + curve * Length + FromLightAt;
        Ints piece = Bits(MulAdd(light, Spline.ScaleOf(16), Spline.FloorOf(16))) >>> 23;
        Floats sum = MulAdd(Pick(table + 3 * Pieces, piece), light, Pick(table + 2 * Pieces, piece));
        return MulAdd(MulAdd(sum, light, Pick(table + Pieces, piece)), light, Pick(table, piece));
    }

    /// <summary>One of sixteen numbers for each lane, by the low four bits of its index.</summary>
    [MethodImpl(Inline)]
    private static Floats Pick(float* numbers, Ints index)
    {
        Unsafe.SkipInit(out Floats result);
        if (Vector512.IsHardwareAccelerated)
        {
            result.Wide = Avx512F.PermuteVar16x32(Vector512.Load(numbers), index.Wide);
        }
        else
        {
            Vector256<int> lanes = index.Narrow.AsVector256();
            result.Narrow = Avx.BlendVariable(
                Avx2.PermuteVar8x32(Vector256.Load(numbers), lanes), Avx2.PermuteVar8x32(Vector256.Load(numbers + 8), lanes), (lanes << 28).AsSingle()).AsVector();
        }

        return result;
    }
}

/// <summary>For irregular curves, and processors that cannot shuffle by index.</summary>
internal readonly unsafe struct FineCurves : ICurves
{
    [MethodImpl(Inline)]
    public static Floats ToLight(float* curves, int curve, Floats stored) => At(curves, 2 * curve, stored);

    [MethodImpl(Inline)]
    public static Floats FromLight(float* curves, int curve, Floats light) => At(curves, 2 * curve + 1, light);

    [MethodImpl(HotLoop)]
    private static Floats At(float* curves, int index, Floats x)
    {
        Spline fine = ColourTables.Fine;
        float* constants = stackalloc float[Floats.Count], slopes = stackalloc float[Floats.Count], table = curves + index * fine.Length;
        int* pieces = stackalloc int[Floats.Count];
        ((Bits(MulAdd(x, Spline.ScaleOf(fine.Octaves), Spline.FloorOf(fine.Octaves))) >>> (23 - fine.Bits)) & (fine.Pieces - 1)).Store(pieces);
        for (int lane = 0; lane < Floats.Count; lane++) (constants[lane], slopes[lane]) = (table[pieces[lane]], table[fine.Pieces + pieces[lane]]);
        return Clamp01(MulAdd(Floats.Load(slopes), x, Floats.Load(constants)));
    }
}
