using Enhance.Core.Engine;

namespace Enhance.Core.Filters;

internal readonly struct ProductKernel(Plane a, Plane b, Plane product) : IPlaneKernel
{
    [MethodImpl(Inline)]
    public void Apply(nint i) => product[i] = a[i] * b[i];
}

/// <summary>Turns a weighted sum into a mean, in place; 0 where nothing had weight.</summary>
internal readonly struct QuotientKernel(Plane sum, Plane weight) : IPlaneKernel
{
    [MethodImpl(Inline)]
    public void Apply(nint i) => sum[i] /= Max(weight[i], 1e-20f);
}

internal readonly struct LumaKernel(ColourSource colours, Plane luma) : IPlaneKernel
{
    public static Plane Of(Block block, int margin)
    {
        Plane luma = block.NewPlane();
        block.Run(new LumaKernel(block.Colours, luma), margin);
        return luma;
    }

    [MethodImpl(Inline)]
    public void Apply(nint i) => luma[i] = colours[i].Luma;
}

internal readonly struct PlanesKernel(RgbPlanes channels) : IColourKernel
{
    [MethodImpl(Inline)]
    public Rgb Apply(nint i) => channels[i];
}
