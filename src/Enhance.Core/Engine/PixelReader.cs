namespace Enhance.Core.Engine;

/// <summary>Brings source pixels into a block.</summary>
internal static unsafe class PixelReader
{
    /// <summary>Copies a rectangle and its margin, with zeros outside the image. Returns whether all of it is opaque.</summary>
    public static bool Read(BgraView source, PixelRect rect, int margin, Plane packed)
    {
        PixelRect wanted = rect.Inflate(margin), present = wanted.Intersect(source.Bounds);
        if (present != wanted)
        {
            for (int y = -margin; y < rect.Height + margin; y++) new Span<float>(packed.Row(y) - margin, wanted.Width).Clear();
        }

        uint* to = (uint*)packed.Row(present.Y - rect.Y) + (present.X - rect.X);
        return Copy(source.Address(present.X, present.Y), source.Stride, to, present.Width, present.Height) && present == wanted;
    }

    public static void UnpackWeights(PixelRect area, Plane packed, Plane weight) => PlaneLoop.Run(area, new AlphaKernel(packed, weight));

    [MethodImpl(HotLoop)]
    private static bool Copy(uint* from, nint stride, uint* to, int width, int height)
    {
        var common = new Ints(-1);
        nint last = width - Floats.Count;
        for (int y = 0; y < height; y++, from = (uint*)((byte*)from + stride), to += Plane.Stride)
        {
            Prefetch.Row((byte*)from + Prefetch.RowsAhead * stride, width * sizeof(uint));
            if (last < 0)
            {
                for (int x = 0; x < width; x++) common &= (int)(to[x] = from[x]);
                continue;
            }

            for (nint x = 0; x < last; x += Floats.Count) common &= CopyVector(from + x, to + x);
            common &= CopyVector(from + last, to + last);
        }

        return (common >>> 24).AllAre(255);
    }

    [MethodImpl(Inline)]
    private static Ints CopyVector(uint* from, uint* to)
    {
        Ints pixels = Ints.Load((int*)from);
        pixels.Store((int*)to);
        return pixels;
    }

    private readonly struct AlphaKernel(Plane packed, Plane weight) : IPlaneKernel
    {
        // A division, so that opaque is exactly 1 and weighted filters agree with unweighted ones to the bit.
        [MethodImpl(Inline)]
        public void Apply(nint i) => weight[i] = ToFloats(Bits(packed[i]) >>> 24) / All(255f);
    }
}
