using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>What a look does at each knot of a photo's tone scale. It must stay the same as `tables` in training/auto/render.py.</summary>
internal sealed class ToneTables
{
    private const int Knots = ToneScale.Knots;

    /// <summary>Detail fades out between these source levels, where it is mostly noise.</summary>
    private const float NoiseBelow = 3 * Rgb.PerLevel, CleanAbove = 30 * Rgb.PerLevel;

    /// <summary>Relief falls by less than half a stop for each stop of tone, so with this much of it the curve still rises.</summary>
    private const float DetailPerSlope = 1.9f;

    /// <summary>Below this, lifted colour is more cast and noise than colour.</summary>
    private const float ColourFloor = 0.06f;

    /// <summary>The share of the step between two knots that the gain may take back; at all of it, different tones would merge.</summary>
    private const float SteepestFall = 0.92f;

    private readonly float[] stops = new float[Knots], details = new float[Knots], mostFall = new float[Knots];

    public ToneTables(Look look, ToneScale scale)
    {
        float[] tones = new float[Knots], levelledTones = new float[Knots];
        for (int knot = 0; knot < Knots; knot++)
        {
            float levelled = look.Levelled(scale.GreyAt(knot));
            (tones[knot], levelledTones[knot]) = (look.ToneAfterExposure(levelled), Tone.Stops(levelled));
            stops[knot] = look.StopsAt(tones[knot]);
        }

        for (int knot = 0; knot < Knots; knot++)
        {
            int before = Math.Max(knot - 1, 0), after = Math.Min(knot + 1, Knots - 1);
            float Slope(float[] values) => (values[after] - values[before]) / (ToneScale.StopsAt(after) - ToneScale.StopsAt(before));
            float grey = scale.GreyAt(knot), fall = Math.Max(-Slope(stops), 0), stretch = Math.Max(Slope(levelledTones), 1);

            // Where the curve flattens the tones, relief gives their detail back.
            float detail = Look.InZone(look.Detail, tones[knot]) + look.KeptDetail * fall;
            details[knot] = Math.Min(detail, DetailPerSlope * Math.Max(stretch - fall, 0)) * Soft.Ramp(grey, NoiseBelow, CleanAbove);
            mostFall[knot] = MathF.Log2(1 + SteepestFall * stretch * ToneScale.RiseAt(after));

            float untrusted = Math.Max(1 - float.Exp2(-stops[knot]), 0) / (1 + grey * grey / (ColourFloor * ColourFloor));
            Colour[knot] = Look.InZone(look.Colour, tones[knot]) * (1 - look.ColourLoss * untrusted);
        }
    }

    /// <summary>The scale of colour.</summary>
    public float[] Colour { get; } = new float[Knots];

    /// <summary>By how much the gain exceeds 1 at a node with this relief. Sliders can ask for more than a rising curve can give.</summary>
    [MethodImpl(HotLoop)]
    public void GainsWith(ReadOnlySpan<float> relief, Span<float> result)
    {
        float above = float.MaxValue;
        for (int knot = Knots - 1; knot >= 0; knot--)
        {
            above = Math.Min(stops[knot] + details[knot] * relief[knot], above + mostFall[knot]);
            result[knot] = float.Exp2(above) - 1;
        }
    }
}
