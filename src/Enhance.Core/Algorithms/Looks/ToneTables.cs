using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Looks;

/// <summary>What a look does at each knot of a photo's tone scale. It must stay the same as `tables` in training/looks/render.py.</summary>
internal sealed unsafe class ToneTables
{
    private const int Knots = ToneScale.Knots;

    /// <summary>Detail fades out between these source levels, where it is mostly noise.</summary>
    private const float NoiseBelow = 3 * Rgb.PerLevel, CleanAbove = 30 * Rgb.PerLevel;

    /// <summary>Relief falls by less than half a stop for each stop of tone, so with this much of it the curve still rises.</summary>
    private const float DetailPerSlope = 1.9f;

    /// <summary>The share of the relief that is given back where the curve flattens it.</summary>
    private const float KeptRelief = 0.3f;

    /// <summary>The share of a darkening that reaches white itself. With all of it, a blank sky turns grey and blocky.</summary>
    private const float WhiteDarkened = 0.6f;

    /// <summary>The share of the step between two knots that the gain may take back; at all of it, different tones would merge.</summary>
    private const float SteepestFall = 0.92f;

    /// <summary>The stops at each knot are the sum of the steps up and the steps down that lead to it.</summary>
    private readonly float[] rises = new float[Knots], falls = new float[Knots];

    private readonly float[] details = new float[Knots], mostFall = new float[Knots];

    public ToneTables(Look look, ToneScale scale)
    {
        float[] stops = new float[Knots], tones = new float[Knots], levelledTones = new float[Knots];
        for (int knot = 0; knot < Knots; knot++)
        {
            float levelled = look.Levelled(scale.GreyAt(knot));
            (tones[knot], levelledTones[knot]) = (look.ToneAfterExposure(levelled), Tone.Stops(levelled));
            stops[knot] = look.StopsAt(tones[knot]);
        }

        stops[^1] = Math.Max(stops[^1], WhiteDarkened * Math.Min(stops[^2], 0));
        for (int knot = 0; knot < Knots; knot++)
        {
            int before = Math.Max(knot - 1, 0), after = Math.Min(knot + 1, Knots - 1);
            float Slope(float[] values) => (values[after] - values[before]) / (ToneScale.StopsAt(after) - ToneScale.StopsAt(before));
            float grey = scale.GreyAt(knot), fall = Math.Max(-Slope(stops), 0), stretch = Math.Max(Slope(levelledTones), 1);

            falls[knot] = falls[before] + Math.Min(stops[knot] - stops[before], 0);
            rises[knot] = stops[knot] - falls[knot];

            float detail = Look.InZone(look.Detail, tones[knot]) + KeptRelief * fall;
            details[knot] = Math.Min(detail, DetailPerSlope * Math.Max(stretch - fall / 2, 0)) * Soft.Ramp(grey, NoiseBelow, CleanAbove);
            mostFall[knot] = MathF.Log2(1 + SteepestFall * stretch * ToneScale.RiseAt(after));

            float falseColour = Math.Max(1 - float.Exp2(-stops[knot]), 0) * look.Toe / (grey + look.Toe);
            Colour[knot] = Look.InZone(look.Colour, tones[knot]) * (1 - falseColour);
        }
    }

    /// <summary>The scale of colour.</summary>
    public float[] Colour { get; } = new float[Knots];

    /// <summary>By how much the gain exceeds 1 in a cell. Where it falls, it follows the smoothed tone, so texture stays.</summary>
    [MethodImpl(HotLoop)]
    public void GainsIn(ToneMap map, int cell, Span<float> result)
    {
        fixed (float* gains = result, fall = falls, smoothed = &map.Smoothed[cell * Knots])
        {
            for (int knot = 0; knot < Knots; knot += Floats.Count)
            {
                Floats stops = Floats.Load(rises.AsSpan(knot)) + ToneScale.Between(fall, Floats.Load(smoothed + knot));
                MulAdd(Floats.Load(details.AsSpan(knot)), map.Relief.At(cell, knot), stops).Store(gains + knot);
            }

            // Sliders can ask for more than a rising curve can give.
            for (int knot = Knots - 2; knot >= 0; knot--)
            {
                if (gains[knot] > gains[knot + 1] + mostFall[knot]) gains[knot] = gains[knot + 1] + mostFall[knot];
            }

            for (int knot = 0; knot < Knots; knot += Floats.Count) (Exp2(Floats.Load(gains + knot)) - 1).Store(gains + knot);
        }
    }
}
