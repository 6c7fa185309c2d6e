using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>Gives each pixel the photo's exposure plus its local gain, then scales its colour to match without leaving the gamut.</summary>
internal sealed class AutoEnhancer(Look look, GainGrid grid) : IEnhancer
{
    private readonly GridLookup lookup = new(grid);
    private readonly float exposure = float.Exp2(look.Exposure);

    public int Margin => 0;

    public float GainOfGrey(float grey) => look.MapGrey(grey) / grey;

    public void Render(Block block, in PixelWriter output)
    {
        Plane luma = block.NewPlane(), gain = block.NewPlane(), colourScale = block.NewPlane();
        ColourSource colours = block.Colours;
        if (look.Cast != default || look.Black != default)
        {
            var balanced = new RgbPlanes(block);
            block.Run(new BalanceKernel(look.Cast, look.Black, colours, balanced));
            colours = new ColourSource(balanced);
        }

        block.Run(new ToneKernel(exposure, colours, luma, gain));
        lookup.Apply(block, gain);
        block.Run(new CurveKernel(look.Exposure, float.Exp2(look.Saturation), look.ColourRollOff, look.ColourLoss, colours, luma, gain, colourScale));
        block.Run(new GamutKernel(look.Vividness, colours, luma, gain, colourScale));
        output.Write(new ColourKernel(colours, luma, gain, colourScale));
    }

    /// <summary>Each channel's cast and black level. Both fade towards white, and the black level also over the last two levels of luma.</summary>
    private readonly struct BalanceKernel(Vector3 cast, Vector3 black, ColourSource colours, RgbPlanes balanced) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb colour = colours[i];
            Floats lit = Min(colour.Luma * 128f, 1f);
            balanced[i] = new Rgb(Shift(colour.R, cast.X, lit * black.X), Shift(colour.G, cast.Y, lit * black.Y), Shift(colour.B, cast.Z, lit * black.Z));
        }

        [MethodImpl(Inline)]
        private static Floats Shift(Floats channel, float gain, Floats offset) => Max(MulAdd(One - channel, MulAdd(channel, gain, offset), channel), 0f);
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
        float exposure, float saturation, float rollOff, float loss, ColourSource colours, Plane luma, Plane gainThenResult, Plane colourScale) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats y = luma[i], gain = Exp2(gainThenResult[i] + All(exposure));
            Floats compression = One / MulAdd(gain, y, One - y), ratio = gain * compression;

            // However steep the curve, a grey that was a level short of black or white stays so.
            gainThenResult[i] = Max(Min(y * ratio, Max(y, 1 - Rgb.PerLevel)), Min(y, Rgb.PerLevel));

            // Near black, only part of the lift goes to colour.
            const float floor = Look.ColourFloor * Look.ColourFloor;
            Floats brightest = colours[i].Brightest, trusted = ratio - Max(ratio - One, 0f) * (loss * floor) / MulAdd(brightest, brightest, floor);
            colourScale[i] = trusted * MulAdd(compression, saturation * rollOff, saturation * (1 - rollOff));
        }
    }

    /// <summary>Eases the colour scale off as the brightest or darkest channel nears its end, so that neither newly clips.</summary>
    private readonly struct GamutKernel(float vividness, ColourSource colours, Plane luma, Plane result, Plane colourScale) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb colour = colours[i];
            Floats y = luma[i], enhanced = result[i], scale = colourScale[i];
            Floats brightest = colour.Brightest, darkest = colour.Darkest, up = brightest - y, down = y - darkest;

            // Where a channel has clipped the hue is false, and strengthening it would draw a ring around the highlight.
            Floats clipped = Clamp01(MulAdd(brightest, 1 / 0.03f, -0.965f / 0.03f));
            scale = (scale - Max(scale - One, 0f) * clipped) * vividness;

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
