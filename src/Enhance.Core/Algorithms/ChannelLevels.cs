using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms;

/// <summary>Sets each channel's black, middle and white. What lies beyond the ends is squeezed, not cut off: 0 and 1 stay put.</summary>
/// <param name="black">The values that become nearly 0.</param>
/// <param name="white">The values that become nearly 1.</param>
/// <param name="middle">From -1 to 1: the share by which each channel then grows. It fades towards white.</param>
internal readonly struct ChannelLevels(Vector3 black, Vector3 white, Vector3 middle)
{
    private readonly Curve red = new(black.X, white.X, middle.X), green = new(black.Y, white.Y, middle.Y);
    private readonly Curve blue = new(black.Z, white.Z, middle.Z);

    [MethodImpl(Inline)]
    public Rgb Apply(Rgb colour) => new(red.Apply(colour.R), green.Apply(colour.G), blue.Apply(colour.B));

    /// <summary>The luma that a grey gets.</summary>
    [MethodImpl(HotLoop)]
    public float OfGrey(float grey) => Clamp01(Apply(new Rgb(All(grey), All(grey), All(grey))).Luma)[0];

    /// <summary>A line with a parabola for a knee at each end.</summary>
    private readonly struct Curve
    {
        /// <summary>The slope that is left beyond the ends.</summary>
        private const float EndSlope = 0.08f;

        /// <summary>The knees' half widths, as shares of what lies beyond each end, and their limits.</summary>
        private const float Toe = 0.5f, Shoulder = 0.7f, WidestKnee = 0.3f, NarrowestKnee = 1e-6f;

        private readonly float slope, offset, least, toeEnd, toeBend, shoulderStart, shoulderBend, most, middle;

        public Curve(float black, float white, float middle)
        {
            const float range = 1 - EndSlope;
            float toe = range * Math.Clamp(Toe * black / (white - black), NarrowestKnee, WidestKnee);
            float shoulder = range * Math.Clamp(Shoulder * (1 - white) / (white - black), NarrowestKnee, WidestKnee);
            (slope, offset) = (range / (white - black), -black * range / (white - black));
            (least, toeEnd, toeBend) = (-toe, toe, 0.25f / toe);
            (shoulderStart, most, shoulderBend) = (range - shoulder, range + shoulder, -0.25f / shoulder);
            this.middle = middle;
        }

        [MethodImpl(Inline)]
        public Floats Apply(Floats channel)
        {
            Floats x = Min(Max(MulAdd(channel, slope, offset), least), most);
            Floats low = Max(toeEnd - x, 0f), high = Max(x - shoulderStart, 0f);
            x = MulAdd(low * low, toeBend, MulAdd(high * high, shoulderBend, MulAdd(channel, EndSlope, x)));
            return MulAdd(NegMulAdd(x, x, x), middle, x);
        }
    }
}
