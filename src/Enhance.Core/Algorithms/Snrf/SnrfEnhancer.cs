using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Algorithms.Snrf;

/// <summary>SNRF: the two-sided curve maps luma, each channel follows by its own power of that gain, and then gains local contrast.</summary>
internal sealed class SnrfEnhancer(Adaptation adaptation, TwoSidedCurve curve, Bilateral detail, float power, bool protectBlacks) : IEnhancer
{
    private readonly int detailMargin = power > 0 ? detail.Radius : 0;

    public int Margin => adaptation.Radius + detailMargin;

    public void Render(Block block, in PixelWriter output)
    {
        Plane luma = LumaKernel.Of(block, Margin), level = adaptation.Compute(block, luma, detailMargin);
        block.Run(new CurveKernel(curve, protectBlacks, luma, level), detailMargin);
        var channels = new RgbPlanes(block);
        block.Run(new ColourKernel(block.Colours, level, power > 0 ? detail.Scale : 1, channels), detailMargin);
        if (power > 0)
        {
            RgbPlanes offsets = detail.Offsets(block, channels);
            for (int channel = 0; channel < 3; channel++) block.Run(new ContrastKernel(power, 1 / detail.Scale, offsets.Channel(channel), channels.Channel(channel)));
        }

        output.Write(new PlanesKernel(channels));
    }

    private readonly struct CurveKernel(TwoSidedCurve curve, bool protectBlacks, Plane luma, Plane levelThenGain) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats y = luma[i], gain = (curve.Stretch(curve.Map(y, levelThenGain[i])) + Tiny) / (y + Tiny);
            if (protectBlacks) gain = ColourStep.LimitGain(gain);
            levelThenGain[i] = gain;
        }
    }

    /// <summary>c1 = c gain ^ (1 - sqrt c), times a scale.</summary>
    private readonly struct ColourKernel(ColourSource colours, Plane gain, float scale, RgbPlanes channels) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb colour = colours[i];
            Floats log = Log2(gain[i]);
            channels[i] = new Rgb(Follow(colour.R, log), Follow(colour.G, log), Follow(colour.B, log));
        }

        [MethodImpl(Inline)]
        private Floats Follow(Floats c, Floats logGain) => Min(c * Exp2(NegMulAdd(RoughSqrt(c + 1e-12f), logGain, logGain)), 1f) * scale;
    }

    /// <summary>c1 ^ ((F / c1) ^ power), with both measured from white where c1 is above its surroundings F.</summary>
    private readonly struct ContrastKernel(float power, float unscale, Plane offset, Plane channel) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats c = channel[i] * unscale, toMean = offset[i];
            Ints above = Bits(toMean) >> 31;
            Floats x = Select(above, 1 - c, c), floored = Max(x, 0f) + Tiny, excess = Abs(toMean) * unscale / floored;
            if (power == 2) excess *= excess + 2;
            else if (power != 1) excess = Pow(excess + 1, All(power)) - 1;

            // Written so that an exponent of 1 changes nothing, on either side.
            Floats pushed = x * Pow(floored, excess);
            channel[i] = Select(above, 1 - pushed, pushed);
        }
    }
}
