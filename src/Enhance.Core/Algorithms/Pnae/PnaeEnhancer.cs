using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Algorithms.Pnae;

/// <summary>PNAE: a power curve set by the local mean M, expanded to first order around it so that local contrast survives.</summary>
internal sealed class PnaeEnhancer(PowerCurve curve, Gaussian surround, ColourStep colourStep) : IEnhancer
{
    public int Margin => surround.Radius;

    public void Render(Block block, in PixelWriter output)
    {
        Plane luma = LumaKernel.Of(block, Margin);
        block.Run(new Kernel(curve, surround.Mean(block, luma), luma));
        colourStep.Write(block, luma, output);
    }

    private readonly struct Kernel(PowerCurve curve, GaussianMean mean, Plane lumaThenGain) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats x = Max(lumaThenGain[i], Tiny), m = mean[i];
            Floats p = curve.Power(m);

            // C = I / M * (T + T' (I - M)), where T' = p T / I.
            Floats c = Pow(x, p) * (MulAdd(p, x - m, x) / Max(m, Tiny));
            lumaThenGain[i] = PowerCurve.Gain(c, x);
        }
    }
}
