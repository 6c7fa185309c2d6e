using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>Gives each pixel the photo's exposure plus its local gain, then scales its colour to match without leaving the gamut.</summary>
internal sealed class AutoEnhancer(Look look, GainGrid grid) : IEnhancer
{
    private readonly GridLookup lookup = new(grid);
    private readonly float exposure = float.Exp2(look.Exposure);

    public int Margin => 0;

    public float GainOfGrey(float grey)
    {
        float exposed = Tone.Expose(grey, exposure);
        return Tone.Expose(exposed, float.Exp2(look.ShadowGain(Tone.Stops(exposed)))) / grey;
    }

    public void Render(Block block, in PixelWriter output)
    {
        Plane luma = block.NewPlane(), gain = block.NewPlane(), colourScale = block.NewPlane();
        block.Run(new ToneKernel(exposure, block.Colours, luma, gain));
        lookup.Apply(block, gain);
        block.Run(new CurveKernel(look.Exposure, look.White, look.Saturation, look.ColourRollOff, look.ColourLoss, look.ColourFloor, luma, gain, colourScale));
        block.Run(new GamutKernel(block.Colours, luma, gain, colourScale));
        output.Write(new ColourKernel(block.Colours, luma, gain, colourScale));
    }

    /// <summary><see cref="Tone.Stops"/> of the exposed lightness.</summary>
    private readonly struct ToneKernel(float exposure, ColourSource colours, Plane luma, Plane tone) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb colour = colours[i];
            Floats lightness = Min(colour.Lightness, 1f), light = lightness * exposure, dark = One - lightness, softness = (light + dark) * Tone.Softness;
            luma[i] = Min(colour.Luma, 1f);
            tone[i] = Log2((light + softness) / (dark + softness));
        }
    }

    private readonly struct CurveKernel(
        float exposure, float white, float saturation, float rollOff, float loss, float floor, Plane luma, Plane gainThenResult, Plane colourScale) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats y = luma[i], gain = Exp2(gainThenResult[i] + All(exposure));
            Floats compression = One / MulAdd(gain, y, One - y), ratio = gain * compression * white;
            gainThenResult[i] = y * ratio;

            // Near black, only part of the lift goes to colour.
            Floats trusted = ratio - Max(ratio - One, 0f) * (loss * floor) / (y + All(floor));
            colourScale[i] = trusted * MulAdd(compression, saturation * rollOff, saturation * (1 - rollOff));
        }
    }

    /// <summary>Eases the colour scale off as the brightest or darkest channel nears its end, so that neither newly clips.</summary>
    private readonly struct GamutKernel(ColourSource colours, Plane luma, Plane result, Plane colourScale) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb colour = colours[i];
            Floats y = luma[i], enhanced = result[i], scale = colourScale[i];
            Floats brightest = colour.Brightest, darkest = colour.Darkest, up = brightest - y, down = y - darkest;

            // The edges are a level inside the gamut, unless the pixel was already further out.
            Floats top = Max(brightest, 1 - Rgb.PerLevel), bottom = Min(darkest, Rgb.PerLevel);

            // The share of the room between grey and the nearer edge that the colour takes, before and after.
            Floats before = Min(ShareOfRoom(up, top - y, down, y - bottom), 1f);
            Floats after = scale * ShareOfRoom(up, top - enhanced, down, enhanced - bottom);
            Floats room = One - Max(before, 0.6f), excess = Max(after + room - One, 0f);
            colourScale[i] = scale - scale * excess * excess / MulAdd(excess + room, after, 1e-12f);
        }

        [MethodImpl(Inline)]
        private static Floats ShareOfRoom(Floats up, Floats roomAbove, Floats down, Floats roomBelow)
        {
            roomAbove = Max(roomAbove, 1e-4f);
            roomBelow = Max(roomBelow, 1e-4f);
            return Max(up * roomBelow, down * roomAbove) / (roomAbove * roomBelow);
        }
    }

    private readonly struct ColourKernel(ColourSource colours, Plane luma, Plane result, Plane colourScale) : IColourKernel
    {
        [MethodImpl(Inline)]
        public Rgb Apply(nint i) => (colours[i] - luma[i]) * colourScale[i] + result[i];
    }
}
