using Enhance.Core.Algorithms.Looks;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Area;

/// <summary>
/// How much each place and tone belongs to the area: nearness, times the likeness of its smoothed tone and colour. Being smoothed,
/// that follows neither noise nor texture, but it is blurred across an edge of colour alone. <see cref="Border"/> cuts it off there.
/// </summary>
internal sealed unsafe class Membership
{
    private const int Knots = ToneScale.Knots, Side = ToneMap.Side;

    /// <summary>In radii. The rim is left for the step from one cell to the next, so that nothing beyond the radius changes.</summary>
    private const float WholeWithin = 0.36f, NoneBeyond = 0.95f;

    /// <summary>At the middle of Tolerance, in stops. The fade is slow, or a lifted tone would overtake a lighter one.</summary>
    private const float SameStops = 0.3f, OtherStops = 1.85f;

    /// <summary>Darker tones in a lift, and lighter ones in the reverse, count as this much as far: hair and clouds come along.</summary>
    private const float ComingAlong = 0.35f;

    /// <summary>At the middle of Tolerance: the distances of colour for the smoothed likeness, and the wider ones for the border.</summary>
    private const float SameColour = 0.1f, OtherColour = 0.38f, InsideBorder = 0.32f, OutsideBorder = 0.58f;

    /// <summary>Where this much of the surroundings has the colour, all of it belongs, such as a face's eyes and lips.</summary>
    private const float LeastAlike = 0.05f, MostlyAlike = 0.7f;

    /// <summary>Tones this near black or white differ less than their stops say, and so dark a point says less of the rest.</summary>
    private const float Softness = 0.06f;

    /// <summary>All those distances double for this much of Tolerance.</summary>
    private const float UsualTolerance = 0.5f, TolerancePerDoubling = 0.33f;

    /// <param name="spot">The circle.</param>
    /// <param name="point">The colour at its centre.</param>
    /// <param name="map">The tones within it.</param>
    /// <param name="tolerance">From 0 to 1.</param>
    /// <param name="darkens">Whether Brightness is below 0.</param>
    [MethodImpl(HotLoop)]
    public Membership(Spot spot, Vector4 point, ToneMap map, float tolerance, bool darkens)
    {
        float reach = float.Exp2((tolerance - UsualTolerance) / TolerancePerDoubling) * (1 + Softness / (Thumbnail.Luma(point) + Softness));
        Border = new ColourLikeness(point, darkens, reach * InsideBorder, reach * OutsideBorder);
        float[] colours = map.Smooth(new ColourLikeness(point, darkens, reach * SameColour, reach * OtherColour));
        float own = Stops((Thumbnail.Luma(point) + Thumbnail.Brightest(point)) / 2);
        float[] stops = new float[Knots];
        for (int knot = 0; knot < Knots; knot++) stops[knot] = (Stops(map.Scale.GreyAt(knot)) - own) * (darkens ? -1 : 1) / reach;
        Weights = new GridLookup(map.Cells, (cell, weights) => Weigh(cell, Nearness(spot, map.Cells.Bounds, cell), weights));

        [MethodImpl(HotLoop)]
        void Weigh(int cell, float nearness, float[] weights)
        {
            fixed (float* ahead = stops)
            {
                for (int knot = 0, at = cell * Knots; knot < Knots; knot += Floats.Count, at += Floats.Count)
                {
                    Floats lead = ToneScale.Between(ahead, Floats.Load(map.Smoothed.AsSpan(at)));
                    Floats tone = Step(Max(lead, lead * -ComingAlong), OtherStops, SameStops);
                    (tone * Step(Floats.Load(colours.AsSpan(at)), LeastAlike, MostlyAlike) * nearness).CopyTo(weights.AsSpan(knot));
                }
            }
        }
    }

    public GridLookup Weights { get; }

    /// <summary>For each pixel's own colour. It is 1 well beyond any colour that has weight, so it speckles nothing.</summary>
    public ColourLikeness Border { get; }

    private static float Stops(float tone) => MathF.Log2((tone + Softness) / (1 - tone + Softness));

    [MethodImpl(HotLoop)]
    private static float Nearness(Spot spot, PixelRect bounds, int cell)
    {
        var place = new Vector2(bounds.X, bounds.Y)
            + new Vector2(cell % Side + 0.5f, cell / Side + 0.5f) * new Vector2(bounds.Width, bounds.Height) / Side;
        return Step(All(Vector2.Distance(place, spot.Centre) / spot.Radius), NoneBeyond, WholeWithin)[0];
    }

    /// <summary>From 0 to 1, with no corner at either end.</summary>
    [MethodImpl(Inline)]
    private static Floats Step(Floats value, float from, float to)
    {
        Floats share = Clamp01((value - from) * (1 / (to - from)));
        return share * share * MulAdd(share, -2, 3f);
    }
}
