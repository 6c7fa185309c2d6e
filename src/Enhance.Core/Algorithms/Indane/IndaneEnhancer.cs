using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Algorithms.Indane;

/// <summary>INDANE: a curve L lifts the shadows, and R = mean over the scales of L ^ ((G / I) ^ P) restores the contrast.</summary>
internal sealed class IndaneEnhancer(LiftCurve curve, float power, Surround[] surrounds, float colourFactor, ColourStep colourStep) : IEnhancer
{
    public int Margin { get; } = surrounds.Max(surround => surround.Margin);

    public void Render(Block block, in PixelWriter output)
    {
        Plane luma = LumaKernel.Of(block, Margin), lifted = block.NewPlane();
        Plane fine = surrounds[0].Mean(block, luma), medium = surrounds[1].Mean(block, luma), broad = surrounds[2].Mean(block, luma);
        block.Run(new LiftKernel(curve, luma, lifted));
        if (power != 1)
        {
            foreach (Plane surround in (ReadOnlySpan<Plane>)[fine, medium, broad]) block.Run(new PowerKernel(power, luma, surround));
        }

        block.Run(new ContrastKernel(colourFactor / 3, luma, fine, medium, broad, lifted));
        colourStep.Write(block, lifted, output);
    }

    private readonly struct LiftKernel(LiftCurve curve, Plane luma, Plane lifted) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i) => lifted[i] = curve.Map(Max(luma[i], Tiny));
    }

    /// <summary>Replaces G by I (G / I) ^ P, so that the contrast step need not know P.</summary>
    private readonly struct PowerKernel(float power, Plane luma, Plane surround) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats x = Max(luma[i], Tiny);
            surround[i] = x * Pow(Max(surround[i], Tiny) / x, All(power));
        }
    }

    private readonly struct ContrastKernel(float share, Plane luma, Plane fine, Plane medium, Plane broad, Plane liftedThenGain) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats perLuma = One / Max(luma[i], Tiny);
            Floats slope = Min(Log2(liftedThenGain[i]), 0f) * perLuma;
            liftedThenGain[i] = (Exp2(slope * fine[i]) + Exp2(slope * medium[i]) + Exp2(slope * broad[i])) * (perLuma * share);
        }
    }
}
