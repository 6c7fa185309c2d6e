using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Enhance.Core.Pixels;
using static Enhance.Core.Pixels.ColourTables;

namespace Enhance.Core.Engine.Formats;

/// <summary>Evaluates the curves of <see cref="ColourTables"/>, for values from 0 to 1.</summary>
internal unsafe interface ICurves
{
    static abstract Floats Gentle(float* tables, int curve, Floats x);

    static abstract Floats Steep(float* tables, int channel, Floats x);
}

/// <summary>For any smooth curve, with under half the arithmetic of a power through logarithms.</summary>
internal readonly unsafe struct CompactCurves : ICurves
{
    public static bool IsSupported => Vector512.IsHardwareAccelerated || (Avx2.IsSupported && Vector<byte>.Count == 32);

    [MethodImpl(Inline)]
    public static Floats Gentle(float* tables, int curve, Floats x)
    {
        float* table = tables + (CurvesAt + curve * 3 * CompactPieces);
        Ints piece = Bits(MulAdd(x, Spline.ScaleOf(GentleOctaves), Spline.FloorOf(GentleOctaves))) >>> 22;
        return MulAdd(MulAdd(Shuffles.Pick(table + 2 * CompactPieces, piece), x, Shuffles.Pick(table + CompactPieces, piece)), x, Shuffles.Pick(table, piece));
    }

    [MethodImpl(Inline)]
    public static Floats Steep(float* tables, int channel, Floats x)
    {
        float* table = tables + (CurvesAt + (GentleCurves * 3 + channel * 4) * CompactPieces);
        Ints piece = Bits(MulAdd(x, Spline.ScaleOf(SteepOctaves), Spline.FloorOf(SteepOctaves))) >>> 23;
        Floats sum = MulAdd(Shuffles.Pick(table + 3 * CompactPieces, piece), x, Shuffles.Pick(table + 2 * CompactPieces, piece));
        return MulAdd(MulAdd(sum, x, Shuffles.Pick(table + CompactPieces, piece)), x, Shuffles.Pick(table, piece));
    }
}

/// <summary>For irregular curves, and processors that cannot shuffle by index.</summary>
internal readonly unsafe struct FineCurves : ICurves
{
    [MethodImpl(HotLoop)]
    public static Floats Gentle(float* tables, int curve, Floats x)
    {
        float* constants = stackalloc float[Floats.Count], slopes = stackalloc float[Floats.Count], table = tables + (CurvesAt + curve * 2 * FinePieces);
        int* pieces = stackalloc int[Floats.Count];
        ((Bits(MulAdd(x, Spline.ScaleOf(FineOctaves), Spline.FloorOf(FineOctaves))) >>> (23 - FineBits)) & (FinePieces - 1)).Store(pieces);
        for (int lane = 0; lane < Floats.Count; lane++) (constants[lane], slopes[lane]) = (table[pieces[lane]], table[FinePieces + pieces[lane]]);
        return Clamp01(MulAdd(Floats.Load(slopes), x, Floats.Load(constants)));
    }

    [MethodImpl(Inline)]
    public static Floats Steep(float* tables, int channel, Floats x) => Gentle(tables, GentleCurves + channel, x);
}
