using Enhance.Core.Engine;
using Enhance.Core.Filters;
using Enhance.Core.Noise;

namespace Enhance.Core.Algorithms.Oblcae;

/// <summary>OBLCAE: the global curve gives U; its local mean M and variance S then drive the contrast, a step that is our reconstruction.</summary>
internal sealed class OblcaeEnhancer(SineCurve curve, Gaussian surround, float contrast, ColourStep colourStep) : IEnhancer
{
    private const float NoiseVariance = 0.02f * 0.02f, EdgeVariance = 0.1f * 0.1f;

    public int Margin => surround.Radius;

    public float GainOfGrey(float grey) => colourStep.GainOfGrey(grey, (float)curve.Map(grey) / grey);

    public void Render(Block block, in PixelWriter output)
    {
        Plane mapped = curve.Map(block, Margin), square = block.NewPlane();
        block.Run(new ProductKernel(mapped, mapped, square), Margin);
        block.Run(new Kernel(contrast, block.Colours, surround.Mean(block, mapped), surround.Mean(block, square), mapped));
        colourStep.Write(block, mapped, output);
    }

    private readonly struct Kernel(float contrast, ColourSource colours, Plane mean, Plane meanSquare, Plane mappedThenGain) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats m = mean[i], s = Max(meanSquare[i] - m * m, 0f);
            Floats k = MulAdd(s / ((s + All(NoiseVariance)) * (s + All(EdgeVariance))), contrast * EdgeVariance, One);
            mappedThenGain[i] = Clamp01(Lerp(m, mappedThenGain[i], k)) / Max(colours[i].Average, Tiny);
        }
    }
}
