namespace Enhance.Core.Engine.Formats;

/// <summary>Keeps vectors inside a row of someone else's memory: the last overlaps the one before, and a row shorter than one is padded.</summary>
internal static unsafe class Rows
{
    /// <summary>One vector of the largest pixels.</summary>
    public const int PaddedWords = 32;

    [MethodImpl(Inline)]
    public static nint LastVector(int width) => Math.Max(width - Floats.Count, 0);

    /// <summary>The row itself, or its copy in <paramref name="padded"/>, followed by zeros.</summary>
    [MethodImpl(Inline)]
    public static int* Readable<TDepth>(int* row, int width, int* padded)
        where TDepth : struct, IDepth
    {
        if (width >= Floats.Count) return row;
        new Ints(0).Store(padded);
        new Ints(0).Store(padded + Floats.Count);
        Copy<TDepth>(row, padded, width);
        return padded;
    }

    /// <summary>The cache lines that a vector of pixels reaches into. Spread over a row's arithmetic, the requests do not queue.</summary>
    [MethodImpl(Inline)]
    public static void PrefetchAfter<TDepth>(byte* pixels)
        where TDepth : struct, IDepth
    {
        Prefetch.Line(pixels + 64);
        if (TDepth.Words * Floats.Count * sizeof(int) > 64) Prefetch.Line(pixels + 128);
    }

    [MethodImpl(Inline)]
    public static void Copy<TDepth>(int* from, int* to, int width)
        where TDepth : struct, IDepth
    {
        for (int i = 0; i < width * TDepth.Words; i++) to[i] = from[i];
    }
}
