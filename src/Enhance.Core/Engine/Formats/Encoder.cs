namespace Enhance.Core.Engine.Formats;

/// <summary>Writes planes of sRGB, from 0 to 1, as pixels of any format.</summary>
internal static unsafe class Encoder
{
    /// <param name="colours">The result.</param>
    /// <param name="excess">As <see cref="Decoder"/> left it for the same pixels.</param>
    /// <param name="alpha">With no origin if all is opaque.</param>
    /// <param name="destination">In the source's encoding.</param>
    /// <param name="rowsBelow">How many more rows follow it in memory and will be written next.</param>
    [MethodImpl(HotLoop)]
    public static void Write(RgbPlanes colours, RgbPlanes excess, Plane alpha, in BgraView destination, int rowsBelow)
    {
        var loop = new Loop(colours, alpha, destination.FirstRow, destination.Stride, destination.Width, destination.Height, rowsBelow);
        Format.Run(ref loop, destination, excess);
    }

    /// <summary>Gives pixels with no alpha their stored colours back.</summary>
    public static void KeepInvisible(BgraView source, Plane alpha, BgraView destination)
    {
        for (int y = 0; y < source.Height; y++)
        {
            var row = new ReadOnlySpan<int>(alpha.Row(y), source.Width);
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

    private readonly struct Loop(RgbPlanes colours, Plane alpha, nint firstRow, nint stride, int width, int height, int rowsBelow) : IFormatLoop
    {
        [MethodImpl(HotLoop)]
        public void Run<TDepth, TConversion>(TConversion conversion)
            where TDepth : struct, IDepth
            where TConversion : struct, IConversion
        {
            int* padded = stackalloc int[Rows.PaddedWords];
            (RgbPlanes from, Plane opacity) = (colours, alpha);
            nint count = width, last = Rows.LastVector(width);
            for (int y = 0; y < height; y++)
            {
                int* target = (int*)(firstRow + y * stride), to = count < Floats.Count ? padded : target;
                if (y + Prefetch.RowsAhead < height + rowsBelow) Prefetch.Row((byte*)target + Prefetch.RowsAhead * stride, count * TDepth.Words * sizeof(int));
                for (nint x = 0, row = y * Plane.Stride; x < count; x += Floats.Count)
                {
                    nint at = Math.Min(x, last);
                    Floats a = One;
                    if (opacity.Origin is not null) a = opacity[row + at];
                    TDepth.Store(conversion.FromSrgb(from[row + at], row + at), a, to + at * TDepth.Words);
                }

                if (to != target) Rows.Copy<TDepth>(padded, target, width);
            }
        }
    }
}
