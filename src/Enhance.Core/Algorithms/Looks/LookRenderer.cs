using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Looks;

/// <summary>Levels, then a gain and a scale of colour for each pixel. It must stay the same as training/looks/render.py.</summary>
internal sealed class LookRenderer(Look look, ToneMap map)
{
    private readonly GridLookup lookup = Lookup(map, new ToneTables(look, map.Scale));
    private readonly ChannelLevels levels = look.Levels;

    /// <summary>A strip at a time, in one set of rows, so that what one pass leaves for the next stays in the first-level cache.</summary>
    /// <param name="block">What to render.</param>
    /// <param name="output">What takes the result.</param>
    /// <param name="inOnePass">The output adds no arithmetic, so the JIT can still inline the last pass into it.</param>
    [MethodImpl(HotLoop)]
    public void Render<TOutput>(Block block, in TOutput output, bool inOnePass)
        where TOutput : struct, ILookOutput
    {
        GridLookup.Columns columns = lookup.Locate(block);
        Plane scratch = block.NewPlane();
        for (int y = 0; y < block.Rect.Height; y += Block.StripRows)
        {
            PixelRect rows = block.Strip(y);
            var strip = new Strip(scratch.From(0, -y));
            block.Run(rows, new LevelsKernel(1 / look.Burnt, levels, map.Scale, block.Colours, strip));
            lookup.Apply(block, columns, rows, strip.Tone, strip.Gain, strip.Colour);
            var tones = new ToneKernel(look.WarmRestraint, look.RoomShare, strip);
            bool hasBurnt = BurntColours.AreIn(strip.Brightest, look.Burnt, rows);
            if (!hasBurnt && inOnePass)
            {
                output.Write(rows, strip.Tone, new Unclipped<ToneKernel>(tones, strip));
                continue;
            }

            block.Run(rows, tones);
            if (hasBurnt) block.Run(rows, new BurntColours.Kernel(block.Colours, 1 / look.Burnt, strip.Brightest, strip.Colours));
            output.Write(rows, strip.Tone, new Unclipped<StoredColours>(new StoredColours(strip.Colours), strip));
        }
    }

    /// <summary>Its gains are those of the odds, less 1.</summary>
    private static GridLookup Lookup(ToneMap map, ToneTables tables) =>
        new(map.Cells, (cell, gains) => tables.GainsIn(map, cell, gains), tables.Colour);

    /// <summary>What one pass leaves for the next. The darkest and brightest channel are the source's.</summary>
    private readonly struct Strip
    {
        public readonly RgbPlanes Colours;
        public readonly Plane Darkest, Brightest, Tone, Gain, Colour;

        [MethodImpl(Inline)]
        public Strip(Plane rows)
        {
            const int next = Block.StripRows;
            Colours = new RgbPlanes(rows, rows.From(0, next), rows.From(0, 2 * next));
            (Darkest, Brightest) = (rows.From(0, 3 * next), rows.From(0, 4 * next));
            (Tone, Gain, Colour) = (rows.From(0, 5 * next), rows.From(0, 6 * next), rows.From(0, 7 * next));
        }
    }

    private readonly struct LevelsKernel(float perBurnt, ChannelLevels levels, ToneScale scale, ColourSource colours, Strip strip)
        : IPlaneKernel
    {
        private readonly bool scales = perBurnt > 1;

        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb source = colours[i];
            Floats red = source.R, green = source.G, blue = source.B, brightest = source.Brightest;
            strip.Darkest[i] = source.Darkest;
            strip.Brightest[i] = brightest;
            strip.Tone[i] = scale.Position(source.Luma, brightest);
            if (scales)
            {
                red = Min(red * perBurnt, 1f);
                green = Min(green * perBurnt, 1f);
                blue = Min(blue * perBurnt, 1f);
                brightest = Min(brightest * perBurnt, 1f);
            }

            strip.Colours[i] = levels.Apply(new Rgb(red, green, blue), brightest, brightest);
        }
    }

    /// <summary>Multiplies the odds of the brightest and the darkest channel, and keeps the third between them: the hue stays.</summary>
    private readonly struct ToneKernel(float warmRestraint, float roomShare, Strip strip) : IColourKernel, IPlaneKernel
    {
        /// <summary>By how much red must lead green for a colour to count as warm.</summary>
        private const float WarmLead = 0.1f;

        /// <summary>Darkening would make bands of a faint tint, so colour grows by at most this for each unit under white.</summary>
        private const float GrowthPerHeadroom = 12;

        private readonly float perLead = -warmRestraint / WarmLead, perRoom = 1 / roomShare;

        [MethodImpl(Inline)]
        public Rgb Apply(nint i)
        {
            Rgb levelled = strip.Colours[i];
            Floats least = levelled.Darkest, most = levelled.Brightest, more = strip.Gain[i];
            Floats gain = more + One, belowMost = MulAdd(more, most, 1f), belowLeast = MulAdd(more, least, 1f);
            Floats slope = gain / (belowMost * belowLeast), shift = more * least * most;

            // The room at each end over the range, multiplied out so that the two divisions need not wait for each other.
            Floats room = Min(gain * least * belowMost, (1 - most) * belowLeast);

            Floats lead = Clamp((levelled.R - levelled.G) * slope, Floats.Zero, All(WarmLead));
            Floats limit = room / MulAdd(gain * (most - least), perRoom, Tiny);
            Floats vibrance = Min(MulAdd(strip.Colour[i], MulAdd(lead, perLead, 1f), -1f), limit);
            Floats scale = Min(MulAdd(slope, vibrance, slope), Max(gain, 1f) * MulAdd(most, -GrowthPerHeadroom, 1 + GrowthPerHeadroom));
            Floats offset = MulAdd(slope - scale, levelled.Luma, slope * shift);
            return new Rgb(MulAdd(levelled.R, scale, offset), MulAdd(levelled.G, scale, offset), MulAdd(levelled.B, scale, offset));
        }

        [MethodImpl(Inline)]
        void IPlaneKernel.Apply(nint i) => strip.Colours[i] = Apply(i);
    }

    /// <summary>However steep the curve, a colour that was a level short of black or white stays so.</summary>
    private readonly struct Unclipped<TKernel>(TKernel kernel, Strip strip) : IColourKernel
        where TKernel : struct, IColourKernel
    {
        [MethodImpl(Inline)]
        public Rgb Apply(nint i)
        {
            Rgb result = kernel.Apply(i);
            Floats low = Min(strip.Darkest[i], Rgb.PerLevel), high = Max(strip.Brightest[i], 1 - Rgb.PerLevel);
            return new Rgb(Clamp(result.R, low, high), Clamp(result.G, low, high), Clamp(result.B, low, high));
        }
    }
}
