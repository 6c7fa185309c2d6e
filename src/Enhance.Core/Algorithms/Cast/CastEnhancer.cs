using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Cast;

/// <summary>Levels for each channel, then a scale of colour. It must stay the same as training/cast_look.py.</summary>
internal sealed class CastEnhancer(Balance balance, NoisyGain noisyGain) : IEnhancer
{
    private readonly Balance.Curves curves = new(balance);

    /// <summary>A channel's noise grows by its slope in the mid-tones, and shows by its part in luma.</summary>
    private readonly float noiseGain = noisyGain.Counted(
        Vector3.Dot(balance.Boost / (balance.White - balance.Black), new Vector3(Rgb.RedInLuma, Rgb.GreenInLuma, Rgb.BlueInLuma)));

    public int Margin => 0;

    public bool ReadsLuma => false;

    /// <summary>Brightness is kept, so this is the gain of the noise alone.</summary>
    public float GainOfGrey(float grey) => noiseGain;

    public void Render(Block block, in PixelWriter output) => output.Write(new Kernel(block.Colours, curves, balance.Colour));

    private readonly struct Kernel(ColourSource colours, Balance.Curves curves, float scale) : IColourKernel
    {
        private readonly float red = (1 - scale) * Rgb.RedInLuma, green = (1 - scale) * Rgb.GreenInLuma;
        private readonly float blue = (1 - scale) * Rgb.BlueInLuma;

        [MethodImpl(Inline)]
        public Rgb Apply(nint i)
        {
            Rgb levelled = curves.Apply(colours[i]);
            Floats grey = MulAdd(levelled.R, red, MulAdd(levelled.G, green, levelled.B * blue));
            return new Rgb(MulAdd(levelled.R, scale, grey), MulAdd(levelled.G, scale, grey), MulAdd(levelled.B, scale, grey));
        }
    }
}
