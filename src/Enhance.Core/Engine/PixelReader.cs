using Enhance.Core.Engine.Formats;

namespace Enhance.Core.Engine;

/// <summary>Brings an area of the source into a block's planes, with zeros outside the image.</summary>
internal readonly unsafe struct PixelReader
{
    private readonly BgraView pixels;

    /// <summary>In plane coordinates.</summary>
    private readonly PixelRect wanted, present;

    public PixelReader(BgraView source, PixelRect block, PixelRect area)
    {
        PixelRect inside = area.Intersect(source.Bounds);
        (pixels, wanted, present) = (source.Slice(inside), area.RelativeTo(block), inside.RelativeTo(block));
    }

    /// <summary>Returns whether all of it is opaque.</summary>
    public bool ReadColours(ColourSource colours, RgbPlanes light)
    {
        if (colours.IsPacked) return Copy(pixels.Address(0, 0), pixels.Stride, (uint*)Prepare(colours.Packed).Origin, present.Width, present.Height) && present == wanted;
        var planes = new RgbPlanes(Prepare(colours.Planes.Red), Prepare(colours.Planes.Green), Prepare(colours.Planes.Blue));
        return Decoder.ReadColours(pixels, planes, light.From(present.X, present.Y)) && present == wanted;
    }

    public void ReadWeights(Plane weight) => Decoder.ReadAlpha(pixels, Prepare(weight));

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

    /// <summary>Clears a plane that the image does not fill, and returns it from the first pixel that is there.</summary>
    [MethodImpl(HotLoop)]
    private Plane Prepare(Plane plane)
    {
        if (present != wanted)
        {
            for (int y = wanted.Y; y < wanted.Bottom; y++) new Span<float>(plane.Row(y) + wanted.X, wanted.Width).Clear();
        }

        return plane.From(present.X, present.Y);
    }
}
