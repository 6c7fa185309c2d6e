using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Algorithms.Oblcae;

/// <summary>OBLCAE: the global curve gives U; its local mean M and variance S then drive the contrast, a step that is our reconstruction.</summary>
internal sealed class OblcaeEnhancer(SineCurve curve, Gaussian surround, float contrast, ColourStep colourStep) : IEnhancer
{
    private const float NoiseVariance = 0.02f * 0.02f, EdgeVariance = 0.1f * 0.1f;

    public int Margin => surround.Radius;

    public void Render(Block block, in PixelWriter output)
    {
        Plane mapped = curve.Map(block, Margin);
        (GaussianMean mean, GaussianMean meanSquare) = surround.Moments(block, mapped);
        block.Run(new Kernel(contrast, block.Colours, mean, meanSquare, mapped));
        colourStep.Write(block, mapped, output);
    }

    private readonly struct Kernel(float contrast, ColourSource colours, GaussianMean mean, GaussianMean meanSquare, Plane mappedThenGain) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats m = mean[i], s = Max(NegMulAdd(m, m, meanSquare[i]), 0f);
            Floats k = MulAdd(s / ((s + All(NoiseVariance)) * (s + All(EdgeVariance))), contrast * EdgeVariance, One);
            mappedThenGain[i] = Clamp01(Lerp(m, mappedThenGain[i], k)) / Max(colours.Average(i), Tiny);
        }
    }
}
