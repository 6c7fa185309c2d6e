using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Noise;

/// <summary>One level of a block's colours, each the half of the one before, and how visible each cell is unless the block is opaque.</summary>
internal readonly struct PyramidLevel(ColourSource colours, Plane weight, int halvings)
{
    public ColourSource Colours => colours;

    public Plane Weight => weight;

    public int Halvings => halvings;

    /// <summary>The first halving, from the packed pixels. <paramref name="area"/> is in the new level's cells.</summary>
    public static PyramidLevel Halve(Block block, Plane packed, Plane weight, PixelRect area)
    {
        if (!block.IsOpaque) return HalveWeighted(block, new LevelsKernel(packed), weight, area, Rgb.PerLevel, 1);
        var half = new RgbPlanes(block, 1);
        Halving.Run(area, packed, half);
        return new PyramidLevel(new ColourSource(half), default, 1);
    }

    public PyramidLevel Halve(Block block, PixelRect area)
    {
        if (!block.IsOpaque) return HalveWeighted(block, new PlanesKernel(colours.Planes), weight, area, 1, halvings + 1);
        var half = new RgbPlanes(block, halvings + 1);
        for (int channel = 0; channel < 3; channel++) Halving.Run(area, colours.Planes.Channel(channel), half.Channel(channel));
        return new PyramidLevel(new ColourSource(half), default, halvings + 1);
    }

    /// <summary>The mean of each cell's visible neighbours, which also gives hidden cells at an edge a colour.</summary>
    public RgbPlanes Blur(Block block, Gaussian gaussian, PixelRect area)
    {
        var mean = new RgbPlanes(block, halvings);
        using ScratchArena.Scope scope = block.Temporaries();
        Plane across = block.NewPlane(halvings), total = block.NewPlane(halvings);
        if (!block.IsOpaque) PlaneLoop.Run(area.Inflate(gaussian.Radius), new WeighKernel<PlanesKernel>(new(colours.Planes), weight, mean));
        for (int channel = 0; channel < 3; channel++) gaussian.Blur(area, (block.IsOpaque ? colours.Planes : mean).Channel(channel), across, mean.Channel(channel));
        if (block.IsOpaque) return mean;
        gaussian.Blur(area, weight, across, total);
        PlaneLoop.Run(area, new UnweighKernel(mean, total, 1));
        return mean;
    }

    private static PyramidLevel HalveWeighted<TColours>(Block block, TColours colours, Plane weight, PixelRect area, float scale, int halvings)
        where TColours : struct, IColourKernel
    {
        var half = new RgbPlanes(block, halvings);
        Plane halfWeight = block.NewPlane(halvings);
        using ScratchArena.Scope scope = block.Temporaries();
        var weighed = new RgbPlanes(block, halvings - 1);
        PlaneLoop.Run(area.Pixels(1), new WeighKernel<TColours>(colours, weight, weighed));
        for (int channel = 0; channel < 3; channel++) Halving.Run(area, weighed.Channel(channel), half.Channel(channel));
        Halving.Run(area, weight, halfWeight);
        PlaneLoop.Run(area, new UnweighKernel(half, halfWeight, scale));
        return new PyramidLevel(new ColourSource(half), halfWeight, halvings);
    }

    private readonly struct LevelsKernel(Plane packed) : IColourKernel
    {
        [MethodImpl(Inline)]
        public Rgb Apply(nint i) => Rgb.UnpackLevels(packed[i]);
    }

    private readonly struct WeighKernel<TColours>(TColours colours, Plane weight, RgbPlanes weighed) : IPlaneKernel
        where TColours : struct, IColourKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i) => weighed[i] = colours.Apply(i) * weight[i];
    }

    private readonly struct UnweighKernel(RgbPlanes sums, Plane weight, float scale) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i) => sums[i] *= All(scale) / Max(weight[i], 1e-20f);
    }
}
