using Enhance.Core.Engine;

namespace Enhance.Core.Filters;

internal readonly struct ProductKernel(Plane a, Plane b, Plane product) : IPlaneKernel
{
    [MethodImpl(Inline)]
    public void Apply(nint i) => product[i] = a[i] * b[i];
}

internal readonly struct MeanKernel(GaussianMean mean, Plane result) : IPlaneKernel
{
    [MethodImpl(Inline)]
    public void Apply(nint i) => result[i] = mean[i];
}

internal readonly struct LumaKernel(ColourSource colours, Plane luma) : IPlaneKernel
{
    public static unsafe Plane Of(Block block, int margin)
    {
        if (block.Luma.Origin is not null) return block.Luma;
        Plane luma = block.NewPlane();
        block.Run(new LumaKernel(block.Colours, luma), margin);
        return luma;
    }

    [MethodImpl(Inline)]
    public void Apply(nint i) => luma[i] = colours.Luma(i);
}

internal readonly struct PlanesKernel(RgbPlanes channels) : IColourKernel
{
    [MethodImpl(Inline)]
    public Rgb Apply(nint i) => channels[i];
}
