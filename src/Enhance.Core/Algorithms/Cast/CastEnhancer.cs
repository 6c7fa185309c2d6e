using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Cast;

/// <summary>Levels for each channel, then a scale of colour. It must stay the same as training/looks/balance.py.</summary>
internal sealed class CastEnhancer(Balance balance) : IEnhancer
{
    private readonly Balance.Curves curves = new(balance);

    public int Margin => 0;

    public void Render(Block block, in PixelWriter output) => output.Write(new Kernel(block.Colours, curves, balance.Colour));

    private readonly struct Kernel(ColourSource colours, Balance.Curves curves, float scale) : IColourKernel
    {
        /// <summary>A channel near white may have burnt out, so it is lowered by at most this many times what it lacks.</summary>
        private const float BurntSlope = 3;

        private readonly float red = (1 - scale) * Rgb.RedInLuma, green = (1 - scale) * Rgb.GreenInLuma;
        private readonly float blue = (1 - scale) * Rgb.BlueInLuma;

        [MethodImpl(Inline)]
        public Rgb Apply(nint i)
        {
            // Channel by channel: below 512 bits, the JIT would pass so many whole Rgb values through memory.
            Rgb source = colours[i];
            Floats r = source.R, g = source.G, b = source.B, leastRed = Least(r), leastGreen = Least(g), leastBlue = Least(b);
            Rgb levelled = curves.Apply(new Rgb(r, g, b));
            Floats grey = MulAdd(levelled.R, red, MulAdd(levelled.G, green, levelled.B * blue));
            r = MulAdd(levelled.R, scale, grey);
            g = MulAdd(levelled.G, scale, grey);
            b = MulAdd(levelled.B, scale, grey);
            Floats ceiling = Max(Max(Max(r, g), b), Min(Min(leastRed, leastGreen), leastBlue));
            return new Rgb(Max(r, Min(leastRed, ceiling)), Max(g, Min(leastGreen, ceiling)), Max(b, Min(leastBlue, ceiling)));
        }

        [MethodImpl(Inline)]
        private static Floats Least(Floats channel) => MulAdd(channel, BurntSlope, 1 - BurntSlope);
    }
}
