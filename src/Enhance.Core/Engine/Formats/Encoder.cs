namespace Enhance.Core.Engine.Formats;

/// <summary>Writes planes of sRGB, from 0 to 1, as pixels of any format.</summary>
internal static unsafe class Encoder
{
    /// <param name="colours">The result, which is overwritten.</param>
    /// <param name="excess">Unused for sRGB.</param>
    /// <param name="alpha">With no origin if all is opaque.</param>
    /// <param name="destination">The whole block's, in the source's encoding.</param>
    /// <param name="rows">The rows to write.</param>
    [MethodImpl(HotLoop)]
    public static void Write(RgbPlanes colours, in Excess excess, Plane alpha, in BgraView destination, PixelRect rows)
    {
        var loop = new Loop(colours, excess, alpha, destination, rows.Y, rows.Bottom);
        Format.Run(ref loop, destination);
    }

    /// <summary>Gives pixels with no weight their stored colours back.</summary>
    public static void KeepUnweighted(BgraView source, Plane weights, BgraView destination)
    {
        for (int y = 0; y < source.Height; y++)
        {
            var row = new ReadOnlySpan<int>(weights.Row(y), source.Width);
            for (int x = 0; row[x..].IndexOf(0) is >= 0 and int skipped;)
            {
                x += skipped;
                int length = row[x..].IndexOfAnyExcept(0) is >= 0 and int found ? found : row.Length - x;
                var run = new PixelRect(x, y, length, 1);
                source.Slice(run).CopyTo(destination.Slice(run));
                x += length;
            }
        }
    }

    private readonly struct Loop(RgbPlanes colours, Excess excess, Plane alpha, BgraView destination, int top, int bottom) : IFormatLoop
    {
        [MethodImpl(HotLoop)]
        public void Run<TDepth, TConversion>(TConversion conversion)
            where TDepth : struct, IDepth
            where TConversion : struct, IConversion
        {
            if (TConversion.IsNeeded) PlaneLoop.Run(new PixelRect(0, top, destination.Width, bottom - top), new LightKernel<TConversion>(conversion, excess, colours));
            int* padded = stackalloc int[Rows.PaddedWords];
            (RgbPlanes from, Plane opacity) = (colours, alpha);
            nint count = destination.Width, last = Rows.LastVector(destination.Width);
            for (int y = top; y < bottom; y++)
            {
                int* target = (int*)(destination.FirstRow + y * destination.Stride), to = count < Floats.Count ? padded : target;
                nint row = y * Plane.Stride, ahead = y + Prefetch.RowsAhead < destination.Height ? Prefetch.RowsAhead * destination.Stride : 0;
                Prefetch.Line((byte*)to + ahead);
                for (nint x = 0; x < count; x += Floats.Count)
                {
                    nint at = Math.Min(x, last);
                    int* pixels = to + at * TDepth.Words;
                    Rows.PrefetchAfter<TDepth>((byte*)pixels + ahead);
                    Floats a = One;
                    if (opacity.Origin is not null) a = opacity[row + at];
                    TDepth.Store(conversion.LightToStored(from[row + at]), a, pixels);
                }

                if (to != target) Rows.Copy<TDepth>(padded, target, destination.Width);
            }
        }
    }

    private readonly struct LightKernel<TConversion>(TConversion conversion, Excess excess, RgbPlanes colours) : IPlaneKernel
        where TConversion : struct, IConversion
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb light = conversion.SrgbToLight(colours[i]);
            if (excess.IsAnyAt(i))
            {
                Rgb outside = excess.At(i, light.R + light.G + light.B);
                colours[i] = new Rgb(light.R + outside.R, light.G + outside.G, light.B + outside.B);
            }
            else
            {
                colours[i] = light;
            }
        }
    }
}
