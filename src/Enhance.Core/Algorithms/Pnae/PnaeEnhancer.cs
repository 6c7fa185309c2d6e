using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Algorithms.Pnae;

/// <summary>PNAE: a power curve set by the local mean M, expanded to first order around it so that local contrast survives.</summary>
internal sealed class PnaeEnhancer(PowerCurve curve, Gaussian surround, ColourStep colourStep) : IEnhancer
{
    public int Margin => surround.Radius;

    public float GainOfGrey(float grey) => colourStep.GainOfGrey(grey, curve.GainOfGrey(grey));

    public void Render(Block block, in PixelWriter output)
    {
        Plane luma = LumaKernel.Of(block, Margin);
        Plane mean = surround.Mean(block, luma);
        block.Run(new Kernel(curve, luma, mean));
        colourStep.Write(block, mean, output);
    }

    private readonly struct Kernel(PowerCurve curve, Plane luma, Plane meanThenGain) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats x = Max(luma[i], Tiny), m = meanThenGain[i];
            Floats p = curve.Power(m);

            // C = I / M * (T + T' (I - M)), where T' = p T / I.
            Floats c = Pow(x, p) * (MulAdd(p, x - m, x) / Max(m, Tiny));
            meanThenGain[i] = PowerCurve.Gain(c, x);
        }
    }
}
