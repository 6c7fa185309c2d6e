using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms;

/// <summary>Sets each channel's black, middle and white. What lies beyond the ends is squeezed, not cut off.</summary>
/// <param name="black">The values that become nearly 0.</param>
/// <param name="white">The values that become nearly 1. Up to 1, white stays put.</param>
/// <param name="middle">From -1 to 1: the share by which each channel then grows. It fades towards white.</param>
/// <param name="rebuilt">How far each channel first moves towards its donor. No gain can bring back one that has nothing left.</param>
internal readonly struct ChannelLevels(Vector3 black, Vector3 white, Vector3 middle, Vector3 rebuilt = default)
{
    /// <summary>The slope that is left beyond the ends.</summary>
    public const float EndSlope = 0.08f;

    private readonly Curve red = new(black.X, white.X, middle.X, rebuilt.X), green = new(black.Y, white.Y, middle.Y, rebuilt.Y);
    private readonly Curve blue = new(black.Z, white.Z, middle.Z, rebuilt.Z);

    [MethodImpl(Inline)]
    public Rgb Apply(Rgb colour, Floats donor, Floats donorOfGreen) =>
        new(red.Apply(colour.R, donor), green.Apply(colour.G, donorOfGreen), blue.Apply(colour.B, donor));

    /// <summary>The luma that a grey gets, and the range of its channels.</summary>
    [MethodImpl(HotLoop)]
    public (float Luma, float Chroma) OfGrey(float grey)
    {
        Rgb colour = Apply(new Rgb(All(grey), All(grey), All(grey)), All(grey), All(grey));
        return (Clamp01(colour.Luma)[0], (colour.Brightest - colour.Darkest)[0]);
    }

    private readonly struct Curve(float black, float white, float middle, float rebuilt)
    {
        private const float Range = 1 - EndSlope;

        private readonly float own = (1 - rebuilt) * Range / (white - black), borrowed = rebuilt * Range / (white - black);
        private readonly float offset = -black * Range / (white - black);

        [MethodImpl(Inline)]
        public Floats Apply(Floats channel, Floats donor)
        {
            Floats x = MulAdd(channel, EndSlope, Clamp(MulAdd(channel, own, MulAdd(donor, borrowed, offset)), Floats.Zero, All(Range)));
            return MulAdd(NegMulAdd(x, x, x), middle, x);
        }
    }
}
