namespace Enhance.Core.Engine;

/// <summary>The last arithmetic of a method: the enhanced colours of one vector of pixels, not yet clamped.</summary>
internal interface IColourKernel
{
    Rgb Apply(nint i);
}

/// <summary>Clamps a block's result, blends it with the source by Amount, and packs it with the source's alpha.</summary>
internal readonly unsafe struct PixelWriter(Block block, BgraView destination, float amount)
{
    [MethodImpl(HotLoop)]
    public void Write<TKernel>(TKernel kernel)
        where TKernel : struct, IColourKernel
    {
        Plane packed = block.Packed;
        bool blends = amount < 1, opaque = block.IsOpaque;
        Floats share = All(amount);
        nint width = destination.Width, stride = destination.Stride, end = destination.Height * Plane.Stride;
        int* to = (int*)destination.FirstRow;
        int* lastVector = stackalloc int[Floats.Count];
        for (nint row = 0; row < end; row += Plane.Stride, to = (int*)((byte*)to + stride))
        {
            if (row + Prefetch.RowsAhead * Plane.Stride < end) Prefetch.Row((byte*)to + Prefetch.RowsAhead * stride, width * sizeof(int));
            for (nint x = 0; x < width; x += Floats.Count)
            {
                Rgb result = kernel.Apply(row + x);
                Floats r = Clamp01(result.R), g = Clamp01(result.G), b = Clamp01(result.B);
                Floats stored = packed[row + x];
                if (blends)
                {
                    Rgb source = Rgb.Unpack(stored);
                    r = Lerp(source.R, r, share);
                    g = Lerp(source.G, g, share);
                    b = Lerp(source.B, b, share);
                }

                Ints alpha = Bits(stored) & (0xFF << 24);
                Ints pixels = new Rgb(r, g, b).Pack() | alpha;
                if (!opaque) pixels = Select(Equal(alpha, new Ints(0)), Bits(stored), pixels);
                pixels.Store(x + Floats.Count <= width ? to + x : lastVector);
            }

            nint whole = width & -Floats.Count;
            for (nint x = whole; x < width; x++) to[x] = lastVector[x - whole];
        }
    }
}
