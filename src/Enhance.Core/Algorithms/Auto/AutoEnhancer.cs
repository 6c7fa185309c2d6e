using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>Gives each pixel the photo's exposure plus its local gain, then scales its colour to match without leaving the gamut.</summary>
internal sealed class AutoEnhancer(Look look, GainGrid grid) : IEnhancer
{
    private readonly GridLookup lookup = new(grid, look.Exposure);
    private readonly float exposure = float.Exp2(look.Exposure), saturation = float.Exp2(look.Saturation);
    private readonly bool darkensHighlights = look.MapGrey(0.85f) < 0.845f;

    public int Margin => 0;

    public bool ReadsLuma => false;

    public float GainOfGrey(float grey) => look.MapGrey(grey) / grey;

    /// <summary>A strip at a time, in one set of rows: the kernels are many and short, and would otherwise mostly wait for their planes.</summary>
    [MethodImpl(HotLoop)]
    public void Render(Block block, in PixelWriter output)
    {
        GridLookup.Columns columns = lookup.Locate(block);
        Plane scratch = block.NewPlane();
        bool balances = look.Cast != default || look.Black != default;
        for (int y = 0; y < block.Rect.Height; y += Block.StripRows)
        {
            var rows = new PixelRect(0, y, block.Rect.Width, Math.Min(Block.StripRows, block.Rect.Height - y));
            var strip = new Strip(scratch.From(0, -y));
            block.Run(rows, new BalanceKernel(balances, look.Cast, look.Black, block.Colours, strip));
            block.Run(rows, new ToneKernel(exposure, look.White, strip));
            lookup.Apply(block, columns, rows, strip.ToneThenScale, strip.GainThenResult);
            block.Run(rows, new CurveKernel(look.White, saturation, look.ColourRollOff, look.ColourLoss, look.Vividness, strip));
            if (darkensHighlights) block.Run(rows, new BurntHueKernel(new Clipping(look.White), look.Vividness, strip));
            block.Run(rows, new GamutKernel(strip));
            output.Write(rows, new ColourKernel(strip));
        }
    }

    /// <summary>What one kernel leaves for the next: the balanced colours, their luma, and then how luma and colour change.</summary>
    private readonly struct Strip
    {
        public readonly RgbPlanes Colours;
        public readonly Plane Luma, ToneThenScale, GainThenResult;

        [MethodImpl(Inline)]
        public Strip(Plane rows)
        {
            const int next = Block.StripRows;
            Colours = new RgbPlanes(rows, rows.From(0, next), rows.From(0, 2 * next));
            (Luma, ToneThenScale, GainThenResult) = (rows.From(0, 3 * next), rows.From(0, 4 * next), rows.From(0, 5 * next));
        }
    }

    /// <summary>Each channel's cast and black level. Both fade towards white, and the black level also over the last two levels of luma.</summary>
    private readonly struct BalanceKernel(bool balances, Vector3 cast, Vector3 black, ColourSource colours, Strip strip) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb source = colours[i];
            if (!balances)
            {
                Set(i, source);
                return;
            }

            Floats lit = Min(source.Luma * 128f, 1f);
            Set(i, new Rgb(Shift(source.R, cast.X, lit * black.X), Shift(source.G, cast.Y, lit * black.Y), Shift(source.B, cast.Z, lit * black.Z)));
        }

        [MethodImpl(Inline)]
        private void Set(nint i, Rgb colour)
        {
            strip.Colours[i] = colour;
            strip.Luma[i] = Min(colour.Luma, 1f);
        }

        [MethodImpl(Inline)]
        private static Floats Shift(Floats channel, float gain, Floats offset) => Max(MulAdd(1 - channel, MulAdd(channel, gain, offset), channel), 0f);
    }

    /// <summary><see cref="Tone.Stops"/> of the exposed lightness.</summary>
    private readonly struct ToneKernel(float exposure, float white, Strip strip) : IPlaneKernel
    {
        private const float Soft = Tone.Softness;

        private readonly float top = 2 * white, lightAtBlack = 2 * white * Soft, lackAtBlack = 2 * white * (1 + Soft);

        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            // Twice the exposed lightness and twice what it lacks of white, each softened by a share of their sum.
            Floats twice = Min(strip.Luma[i] + strip.Colours[i].Brightest, top);
            strip.ToneThenScale[i] = Log2(MulAdd(twice, exposure * (1 + Soft) - Soft, lightAtBlack) / MulAdd(twice, exposure * Soft - (1 + Soft), lackAtBlack));
        }
    }

    private readonly struct CurveKernel(float white, float saturation, float rollOff, float loss, float vividness, Strip strip) : IPlaneKernel
    {
        private readonly Clipping clipping = new(white);

        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats y = strip.Luma[i], gain = strip.GainThenResult[i], top = Max(y, white);
            Floats compression = top / MulAdd(gain, y, top - y), ratio = gain * compression;

            // However steep the curve, a grey that was a level short of black or white stays so.
            strip.GainThenResult[i] = Clamp(y * ratio, Min(y, Rgb.PerLevel), Max(y, 1 - Rgb.PerLevel));

            // Near black, only part of the lift goes to colour.
            const float floor = Look.ColourFloor * Look.ColourFloor;
            Floats brightest = strip.Colours[i].Brightest, trusted = NegMulAdd(Max(ratio - 1, 0f), All(loss * floor) / MulAdd(brightest, brightest, floor), ratio);
            Floats scale = trusted * MulAdd(compression, saturation * rollOff, saturation * (1 - rollOff));

            // Where a channel has clipped the hue is false, and strengthening it would draw a ring around the highlight.
            strip.ToneThenScale[i] = NegMulAdd(Max(scale - 1, 0f), clipping.Of(brightest), scale) * vividness;
        }
    }

    /// <summary>From 0 to 1: how surely a channel has burnt out.</summary>
    private readonly struct Clipping(float white)
    {
        private readonly float perWhite = 1 / white;

        [MethodImpl(Inline)]
        public Floats Of(Floats channel) => Clamp01(MulAdd(channel * perWhite, 1 / 0.03f, -0.965f / 0.03f));

        /// <summary>The same with a long approach, for a second channel.</summary>
        [MethodImpl(Inline)]
        public Floats Near(Floats channel) => Clamp01(MulAdd(channel * perWhite, 1 / 0.2f, -0.78f / 0.2f));
    }

    /// <summary>Where green has burnt out with another channel, darkening shows the false hue. Pale cyan goes back to sky blue; yellow may be real, and only fades.</summary>
    private readonly struct BurntHueKernel(Clipping clipping, float vividness, Strip strip) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb colour = strip.Colours[i];
            Floats y = strip.Luma[i], pull = Min((strip.GainThenResult[i] + Tiny) / (y + Tiny), 1f), burnt = clipping.Near(colour.G);
            Floats pale = Clamp01(MulAdd(colour.R, 5f, -1.5f)), darkened = Min(MulAdd(pull, -12f, 12f), 0.85f);
            Floats cyan = Max(NegMulAdd(colour.R + colour.B, All(0.5f), colour.G), 0f) * (burnt * clipping.Of(colour.B)) * (pale * darkened);
            strip.Colours.Green[i] = colour.G - cyan;
            strip.Luma[i] = MulAdd(cyan, -Rgb.GreenInLuma, y);

            Floats scale = strip.ToneThenScale[i], yellow = Clamp01(MulAdd(y, 5f, -3.6f)) * burnt * clipping.Of(colour.R);
            strip.ToneThenScale[i] = NegMulAdd(Max(NegMulAdd(pull * pull, All(vividness), scale), 0f), yellow, scale);
        }
    }

    /// <summary>Eases the colour scale off as the brightest or darkest channel nears its end, so that neither newly clips.</summary>
    private readonly struct GamutKernel(Strip strip) : IPlaneKernel
    {
        /// <summary>The share of the room between grey and the nearer edge that any colour may take.</summary>
        private const float FreeShare = 0.6f;

        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb colour = strip.Colours[i];
            Floats y = strip.Luma[i], enhanced = strip.GainThenResult[i], scale = strip.ToneThenScale[i];
            Floats brightest = colour.Brightest, darkest = colour.Darkest, up = brightest - y, down = y - darkest;

            // Most colours are well within that share of even the narrowest gamut, and stay exactly as they are.
            Floats reach = scale * (1.01f / FreeShare);
            if (AllLessOrEqual(Max(MulAdd(up, reach, enhanced), MulAdd(down, reach, 1 - enhanced)), All(1 - Rgb.PerLevel))) return;

            // The edges are a level inside the gamut, unless the pixel was already further out.
            Floats top = Max(brightest, 1 - Rgb.PerLevel), bottom = Min(darkest, Rgb.PerLevel);

            // The share that the colour takes, before and after.
            Floats before = Min(ShareOfRoom(up, top - y, down, y - bottom), 1f);
            Floats after = scale * ShareOfRoom(up, top - enhanced, down, enhanced - bottom);
            Floats free = Max(before, FreeShare), excess = Max(after - free, 0f);
            strip.ToneThenScale[i] = NegMulAdd(scale, excess * excess / MulAdd(excess + (1 - free), after, 1e-12f), scale);
        }

        [MethodImpl(Inline)]
        private static Floats ShareOfRoom(Floats up, Floats roomAbove, Floats down, Floats roomBelow)
        {
            roomAbove = Max(roomAbove, 1e-4f);
            roomBelow = Max(roomBelow, 1e-4f);
            return Max(up * roomBelow, down * roomAbove) / (roomAbove * roomBelow);
        }
    }

    private readonly struct ColourKernel(Strip strip) : IColourKernel
    {
        [MethodImpl(Inline)]
        public Rgb Apply(nint i)
        {
            Rgb chroma = strip.Colours[i] - strip.Luma[i];
            Floats scale = strip.ToneThenScale[i], result = strip.GainThenResult[i];
            return new Rgb(MulAdd(chroma.R, scale, result), MulAdd(chroma.G, scale, result), MulAdd(chroma.B, scale, result));
        }
    }
}
