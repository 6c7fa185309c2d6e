using Enhance.Core.Engine;
using Enhance.Core.Noise;
using Enhance.Core.Parameters;

namespace Enhance.Core.Algorithms;

/// <summary>Multiplies each pixel's three channels by one gain, which keeps its hue, after Protect blacks and Protect colours have limited it.</summary>
internal readonly struct ColourStep(bool protectBlacks, bool protectColours)
{
    private const float FreeGain = 5, GainHeadroom = 11;

    public ColourStep(Settings settings)
        : this(settings.IsOn(SharedParameters.ProtectBlacks), settings.IsOn(SharedParameters.ProtectColours))
    {
    }

    /// <summary>Protect blacks: gains above 5 bend towards 16.</summary>
    [MethodImpl(Inline)]
    public static Floats LimitGain(Floats gain)
    {
        Floats excess = Max(gain - All(FreeGain), 0f);
        return MulAdd(excess / (excess + All(GainHeadroom)), GainHeadroom, Min(gain, FreeGain));
    }

    /// <summary>Protect colours: past halfway from where it was to white, the brightest channel bends so as never to get there.</summary>
    [MethodImpl(Inline)]
    public static Floats KeepInGamut(Floats gain, Floats brightest)
    {
        Floats room = Max(MulAdd(brightest, -0.5f, 0.5f), 0f);
        Floats excess = Max(MulAdd(brightest, gain, room - One), 0f);
        return gain - excess * excess / MulAdd(excess + room, brightest, 1e-12f);
    }

    /// <summary>The gain that a flat grey would really get.</summary>
    public float Limited(float grey, float gain) => Limit(All(gain), All(grey))[0];

    /// <summary>For a method that asks for this gain at each flat grey.</summary>
    public ShownNoise NoiseUnder(Func<float, float> gain)
    {
        ColourStep step = this;
        return ShownNoise.UnderGain(grey => step.Limited(grey, gain(grey)));
    }

    public void Write(Block block, Plane gain, in PixelWriter output) => output.Write(new Kernel(this, block.Colours, gain));

    [MethodImpl(Inline)]
    private Floats Limit(Floats gain, Floats brightest)
    {
        if (protectBlacks) gain = LimitGain(gain);
        if (protectColours) gain = KeepInGamut(gain, brightest);
        return gain;
    }

    private readonly struct Kernel(ColourStep step, ColourSource colours, Plane gain) : IColourKernel
    {
        [MethodImpl(Inline)]
        public Rgb Apply(nint i)
        {
            Rgb colour = colours[i];
            return colour * step.Limit(gain[i], colour.Brightest);
        }
    }
}
