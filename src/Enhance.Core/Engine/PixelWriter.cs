using Enhance.Core.Engine.Formats;

namespace Enhance.Core.Engine;

/// <summary>The last arithmetic of a method: the enhanced colours of one vector of pixels, not yet clamped.</summary>
internal interface IColourKernel
{
    Rgb Apply(nint i);
}

/// <summary>Clamps a block's result, blends it with the source by Amount, and stores it with the source's alpha, in the source's encoding.</summary>
internal readonly unsafe struct PixelWriter(Block block, BgraView source, BgraView destination, float amount, float colourKept)
{
    private bool Packs => block.Original.IsPacked && destination.Depth == BitDepth.Eight;

    public void Write<TKernel>(TKernel kernel)
        where TKernel : struct, IColourKernel => Write(block.Area(), kernel);

    /// <summary>Writes the whole block, or one <see cref="Block.Strip"/> of it.</summary>
    public void Write<TKernel>(PixelRect part, TKernel kernel)
        where TKernel : struct, IColourKernel
    {
        if (Packs) Pack(part, kernel);
        else Encode(part, kernel);
    }

    /// <summary>Restores the source where a weight is 0, since converting a colour there and back need not be exact.</summary>
    public void KeepSource(PixelRect part, Plane weights)
    {
        if (!Packs) Encoder.KeepUnweighted(source.Slice(block.Rect).Slice(part), weights.From(0, part.Y), destination.Slice(part));
    }

    [MethodImpl(HotLoop)]
    private void Encode<TKernel>(PixelRect part, TKernel kernel)
        where TKernel : struct, IColourKernel
    {
        using ScratchArena.Scope scope = block.Temporaries();
        Plane scratch = block.NewPlane();
        var strip = new RgbPlanes(scratch, scratch.From(0, Block.StripRows), scratch.From(0, 2 * Block.StripRows));
        BgraView encoded = destination.WithEncoding(source.Encoding);
        float rounding = source.Depth == BitDepth.Eight ? Excess.HalfOfDarkestLevel : 0;
        var excess = new Excess(block.Light, block.Original.Planes, block.Colours, amount, float.Lerp(1, colourKept, amount), rounding);
        for (int y = part.Y; y < part.Bottom; y += Block.StripRows)
        {
            PixelRect rows = block.Strip(y);
            RgbPlanes result = strip.From(0, -y);
            PlaneLoop.Run(rows, new ClampKernel<TKernel>(kernel, result));
            if (amount < 1) PlaneLoop.Run(rows, new BlendKernel(block.Original, amount, result));
            Encoder.Write(result, excess, block.IsOpaque ? default : block.Weight, encoded, rows);
        }

        if (!block.IsOpaque) KeepSource(part, block.Weight);
    }

    /// <summary>For 8-bit sRGB, everything in one pass.</summary>
    [MethodImpl(HotLoop)]
    private void Pack<TKernel>(PixelRect part, TKernel kernel)
        where TKernel : struct, IColourKernel
    {
        Plane packed = block.Original.Packed;
        bool blends = amount < 1, opaque = block.IsOpaque;
        Floats share = All(amount);
        nint width = destination.Width, stride = destination.Stride, end = part.Bottom * Plane.Stride;
        int* to = (int*)destination.Address(0, part.Y);
        int* lastVector = stackalloc int[Floats.Count];
        for (nint row = part.Y * Plane.Stride; row < end; row += Plane.Stride, to = (int*)((byte*)to + stride))
        {
            for (nint x = 0; x < width; x += Floats.Count)
            {
                Rgb result = kernel.Apply(row + x);
                Floats r = result.R, g = result.G, b = result.B;
                Floats stored = packed[row + x];
                if (blends)
                {
                    Rgb original = Rgb.Unpack(stored);
                    r = Lerp(original.R, Clamp01(r), share);
                    g = Lerp(original.G, Clamp01(g), share);
                    b = Lerp(original.B, Clamp01(b), share);
                }

                Ints alpha = Bits(stored) >>> 24;
                Ints pixels = new Rgb(r, g, b).Pack(alpha);
                if (!opaque) pixels = Select(Equal(alpha, new Ints(0)), Bits(stored), pixels);
                pixels.Store(x + Floats.Count <= width ? to + x : lastVector);
            }

            nint whole = width & -Floats.Count;
            for (nint x = whole; x < width; x++) to[x] = lastVector[x - whole];
        }
    }

    private readonly struct ClampKernel<TKernel>(TKernel kernel, RgbPlanes result) : IPlaneKernel
        where TKernel : struct, IColourKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb colour = kernel.Apply(i);
            result[i] = new Rgb(Clamp01(colour.R), Clamp01(colour.G), Clamp01(colour.B));
        }
    }

    private readonly struct BlendKernel(ColourSource original, float amount, RgbPlanes result) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb from = original[i], to = result[i];
            result[i] = new Rgb(Lerp(from.R, to.R, All(amount)), Lerp(from.G, to.G, All(amount)), Lerp(from.B, to.B, All(amount)));
        }
    }
}
