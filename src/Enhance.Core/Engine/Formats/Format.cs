using Enhance.Core.Pixels;

namespace Enhance.Core.Engine.Formats;

/// <summary>A loop over pixels, written once and compiled for each depth and conversion.</summary>
internal interface IFormatLoop
{
    void Run<TDepth, TConversion>(TConversion conversion)
        where TDepth : struct, IDepth
        where TConversion : struct, IConversion;
}

/// <summary>Chooses the code for a view's depth and encoding.</summary>
internal static unsafe class Format
{
    /// <summary>8-bit sRGB, which kernels unpack and pack as they go.</summary>
    public static bool IsPacked(in BgraView view) => view.Depth == BitDepth.Eight && view.Encoding.IsSrgb;

    [MethodImpl(Inline)]
    public static void Run<TLoop>(ref TLoop loop, in BgraView view)
        where TLoop : struct, IFormatLoop
    {
        if (view.Encoding.Space is not { } space)
        {
            Run(ref loop, view.Depth, default(NoConversion));
        }
        else if (CompactCurves.IsSupported && space.CompactTables is { } compact)
        {
            Run(ref loop, view.Depth, new Conversion<CompactCurves>(compact.Start));
            GC.KeepAlive(compact);
        }
        else
        {
            ColourTables fine = space.FineTables;
            Run(ref loop, view.Depth, new Conversion<FineCurves>(fine.Start));
            GC.KeepAlive(fine);
        }
    }

    [MethodImpl(Inline)]
    private static void Run<TLoop, TConversion>(ref TLoop loop, BitDepth depth, TConversion conversion)
        where TLoop : struct, IFormatLoop
        where TConversion : struct, IConversion
    {
        if (depth == BitDepth.Eight) loop.Run<EightBits, TConversion>(conversion);
        else loop.Run<SixteenBits, TConversion>(conversion);
    }
}
