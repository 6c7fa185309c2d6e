using Enhance.Core.Engine;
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
    public float GainOfGrey(float grey, float gain) => Limit(All(gain), All(grey))[0];

    /// <summary>Writes the block. The gain plane is overwritten.</summary>
    public void Write(Block block, Plane gain, in PixelWriter output)
    {
        // A pass of its own: processors overlap several short chains of arithmetic better than one long one.
        if (protectBlacks || protectColours) block.Run(new LimitKernel(this, block.Colours, gain));
        output.Write(new GainKernel(block.Colours, gain));
    }

    [MethodImpl(Inline)]
    private Floats Limit(Floats gain, Floats brightest)
    {
        if (protectBlacks) gain = LimitGain(gain);
        return protectColours ? KeepInGamut(gain, brightest) : gain;
    }

    private readonly struct LimitKernel(ColourStep step, ColourSource colours, Plane gain) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i) => gain[i] = step.Limit(gain[i], colours[i].Brightest);
    }

    private readonly struct GainKernel(ColourSource colours, Plane gain) : IColourKernel
    {
        [MethodImpl(Inline)]
        public Rgb Apply(nint i) => colours[i] * gain[i];
    }
}
