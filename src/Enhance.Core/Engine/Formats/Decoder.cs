namespace Enhance.Core.Engine.Formats;

/// <summary>Reads pixels of any format into planes, as sRGB. A view narrower than a vector fills the rest of that vector with zeros.</summary>
internal static unsafe class Decoder
{
    /// <summary>Returns whether every pixel is known to be opaque. Unless the source is sRGB, it also fills <paramref name="light"/> for <see cref="Excess"/>.</summary>
    [MethodImpl(HotLoop)]
    public static bool ReadColours(in BgraView source, RgbPlanes colours, RgbPlanes light)
    {
        var loop = new ColourLoop(source.FirstRow, source.Stride, source.Width, source.Height, colours, light);
        Format.Run(ref loop, source);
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

    private struct ColourLoop(nint firstRow, nint stride, int width, int height, RgbPlanes colours, RgbPlanes light) : IFormatLoop
    {
        public bool IsOpaque { get; private set; }

        [MethodImpl(HotLoop)]
        public void Run<TDepth, TConversion>(TConversion conversion)
            where TDepth : struct, IDepth
            where TConversion : struct, IConversion
        {
            int* padded = stackalloc int[Rows.PaddedWords];
            RgbPlanes srgb = colours, first = TConversion.IsNeeded ? light : colours;
            var common = new Ints(-1);
            nint count = width, last = Rows.LastVector(width);
            for (int y = 0; y < height; y++)
            {
                int* from = Rows.Readable<TDepth>((int*)(firstRow + y * stride), width, padded);
                nint row = y * Plane.Stride, ahead = height > 1 ? Prefetch.RowsAhead * stride : 0;
                Prefetch.Line((byte*)from + ahead);
                for (nint x = 0; x < count; x += Floats.Count)
                {
                    nint at = Math.Min(x, last);
                    int* pixels = from + at * TDepth.Words;
                    Rows.PrefetchAfter<TDepth>((byte*)pixels + ahead);
                    common &= TDepth.AlphaWords(pixels);
                    first[row + at] = conversion.StoredToLight(TDepth.Colours(pixels));
                }

                for (nint x = 0; x < count && TConversion.IsNeeded; x += Floats.Count)
                {
                    nint i = row + Math.Min(x, last);
                    srgb[i] = conversion.LightToSrgb(first[i]);
                }
            }

            IsOpaque = (common >> TDepth.AlphaShift).AllAre(-1);
        }
    }
}
