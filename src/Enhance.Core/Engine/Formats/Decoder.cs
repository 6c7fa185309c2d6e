namespace Enhance.Core.Engine.Formats;

/// <summary>Reads pixels of any format into planes, as sRGB. A view narrower than a vector fills the rest of that vector with zeros.</summary>
internal static unsafe class Decoder
{
    /// <summary>Returns whether every pixel is known to be opaque.</summary>
    [MethodImpl(HotLoop)]
    public static bool ReadColours(in BgraView source, RgbPlanes colours, RgbPlanes excess)
    {
        var loop = new ColourLoop(source.FirstRow, source.Stride, source.Width, source.Height, colours);
        Format.Run(ref loop, source, excess);
        return loop.IsOpaque;
    }

    public static void ReadAlpha(in BgraView source, Plane alpha)
    {
        if (source.Depth == BitDepth.Eight) ReadAlpha<EightBits>(source, alpha);
        else ReadAlpha<SixteenBits>(source, alpha);
    }

    /// <summary>Whether any pixel of a run has both alpha and coverage. Null coverage is full.</summary>
    [MethodImpl(Inline)]
    public static bool AnyCounts(in BgraView source, int x, int y, int count, byte* coverage)
    {
        (int words, int shift) = source.Depth == BitDepth.Eight ? (EightBits.Words, EightBits.AlphaShift) : (SixteenBits.Words, SixteenBits.AlphaShift);
        uint* alpha = source.Address(x, y) + words - 1;
        for (int i = 0; i < count; i++, alpha += words)
        {
            if (*alpha >> shift != 0 && (coverage is null || coverage[i] != 0)) return true;
        }

        return false;
    }

    [MethodImpl(HotLoop)]
    private static void ReadAlpha<TDepth>(in BgraView source, Plane alpha)
        where TDepth : struct, IDepth
    {
        int* padded = stackalloc int[Rows.PaddedWords];
        nint last = Rows.LastVector(source.Width);
        for (int y = 0; y < source.Height; y++)
        {
            int* from = Rows.Readable<TDepth>((int*)source.Address(0, y), source.Width, padded);
            for (nint x = 0; x < source.Width; x += Floats.Count)
            {
                // A division, so that opaque is exactly 1 and weighted filters agree with unweighted ones to the bit.
                nint at = Math.Min(x, last);
                alpha[y * Plane.Stride + at] = ToFloats(TDepth.AlphaWords(from + at * TDepth.Words) >>> TDepth.AlphaShift) / All(-1 >>> TDepth.AlphaShift);
            }
        }
    }

    private struct ColourLoop(nint firstRow, nint stride, int width, int height, RgbPlanes colours) : IFormatLoop
    {
        public bool IsOpaque { get; private set; }

        [MethodImpl(HotLoop)]
        public void Run<TDepth, TConversion>(TConversion conversion)
            where TDepth : struct, IDepth
            where TConversion : struct, IConversion
        {
            int* padded = stackalloc int[Rows.PaddedWords];
            RgbPlanes to = colours;
            var common = new Ints(-1);
            nint count = width, last = Rows.LastVector(width);
            for (int y = 0; y < height; y++)
            {
                int* from = Rows.Readable<TDepth>((int*)(firstRow + y * stride), width, padded);
                if (height > 1) Prefetch.Row((byte*)firstRow + (y + Prefetch.RowsAhead) * stride, count * TDepth.Words * sizeof(int));
                for (nint x = 0, row = y * Plane.Stride; x < count; x += Floats.Count)
                {
                    nint at = Math.Min(x, last);
                    common &= TDepth.AlphaWords(from + at * TDepth.Words);
                    to[row + at] = conversion.ToSrgb(TDepth.Colours(from + at * TDepth.Words), row + at);
                }
            }

            IsOpaque = (common >> TDepth.AlphaShift).AllAre(-1);
        }
    }
}
