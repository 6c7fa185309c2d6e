using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Algorithms.Nnae;

/// <summary>NNAE: PNAE with a bilateral mean M, and a second-order term from the bilateral variance V.</summary>
internal sealed class NnaeEnhancer(PowerCurve curve, Bilateral surround, ColourStep colourStep) : IEnhancer
{
    public int Margin => surround.Radius;

    public void Render(Block block, in PixelWriter output)
    {
        Plane luma = LumaKernel.Of(block, Margin);
        (Plane offset, Plane variance) = surround.Moments(block, luma);
        block.Run(new Kernel(curve, luma, variance, offset));
        colourStep.Write(block, offset, output);
    }

    private readonly struct Kernel(PowerCurve curve, Plane luma, Plane variance, Plane offsetThenGain) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats x = Max(luma[i], Tiny), offset = offsetThenGain[i], m = x + offset;
            Floats p = curve.Power(m);

            // C = I / M * (T + T' (I - M) + T'' V / 2), where T' = p T / I and T'' = p (p - 1) T / I^2.
            Floats expansion = MulAdd(x, x - p * offset, p * (p - One) * variance[i] * 0.5f);
            Floats c = Pow(x, p) * (expansion / (x * Max(m, Tiny)));
            offsetThenGain[i] = PowerCurve.Gain(c, x);
        }
    }
}
