using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Algorithms.Snrf;

/// <summary>SNRF: the two-sided curve maps luma, each channel follows by its own power of that gain, and then gains local contrast.</summary>
internal sealed class SnrfEnhancer(Adaptation adaptation, TwoSidedCurve curve, Bilateral detail, float power, bool protectBlacks) : IEnhancer
{
    private readonly int detailMargin = power > 0 ? detail.Radius : 0;

    public int Margin => adaptation.Radius + detailMargin;

    public float GainOfGrey(float grey) => curve.Stretch(curve.Map(All(grey), All(grey)))[0] / grey;

    public void Render(Block block, in PixelWriter output)
    {
        Plane luma = LumaKernel.Of(block, Margin), level = adaptation.Compute(block, luma, detailMargin);
        var channels = new RgbPlanes(block);
        block.Run(new CurveKernel(curve, protectBlacks, luma, level), detailMargin);
        block.Run(new ColourKernel(block.Colours, level, channels), detailMargin);
        if (power > 0)
        {
            foreach (Plane channel in (ReadOnlySpan<Plane>)[channels.Red, channels.Green, channels.Blue])
            {
                using ScratchArena.Scope scope = block.Temporaries();
                Plane mean = detail.Mean(block, channel);
                block.Run(new ExponentKernel(power, channel, mean, level));
                block.Run(new ContrastKernel(mean, level, channel));
            }
        }

        output.Write(new PlanesKernel(channels));
    }

    private readonly struct CurveKernel(TwoSidedCurve curve, bool protectBlacks, Plane luma, Plane levelThenGain) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats y = luma[i], gain = (curve.Stretch(curve.Map(y, levelThenGain[i])) + All(Tiny)) / (y + All(Tiny));
            levelThenGain[i] = protectBlacks ? ColourStep.LimitGain(gain) : gain;
        }
    }

    /// <summary>c1 = c gain ^ (1 - sqrt c).</summary>
    private readonly struct ColourKernel(ColourSource colours, Plane gain, RgbPlanes channels) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb colour = colours[i];
            Floats log = Log2(gain[i]);
            channels[i] = new Rgb(Follow(colour.R, log), Follow(colour.G, log), Follow(colour.B, log));
        }

        [MethodImpl(Inline)]
        private static Floats Follow(Floats c, Floats logGain) => Min(c * Exp2(logGain * (One - Sqrt(c))), 1f);
    }

    /// <summary>(F / c1) ^ power, with both measured from white where c1 is above its surroundings F.</summary>
    private readonly struct ExponentKernel(float power, Plane channel, Plane mean, Plane exponent) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats c = channel[i], f = Clamp01(mean[i]);
            Ints below = LessOrEqual(c, f);
            Floats ratio = (Select(below, f, One - f) + All(Tiny)) / (Select(below, c, One - c) + All(Tiny));
            exponent[i] = power == 1 ? ratio : power == 2 ? ratio * ratio : Pow(ratio, All(power));
        }
    }

    private readonly struct ContrastKernel(Plane mean, Plane exponent, Plane channel) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats c = channel[i];
            Ints below = LessOrEqual(c, Clamp01(mean[i]));
            Floats x = Select(below, c, One - c);

            // Written so that an exponent of 1 changes nothing, on either side.
            Floats pushed = x * Pow(Max(x, Tiny), exponent[i] - One);
            channel[i] = Select(below, pushed, One - pushed);
        }
    }
}
