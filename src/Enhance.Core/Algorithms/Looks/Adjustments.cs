using Enhance.Core.Algorithms.Judgement;

namespace Enhance.Core.Algorithms.Looks;

/// <summary>What sliders add to a look. Each is from -1 to 1, and the defaults add nothing.</summary>
internal readonly record struct Adjustments(
    float Brightness, float Contrast, float LocalContrast, float Colour, float Warmth,
    float Tint = 0, float Shadows = 0, float Highlights = 0)
{
    /// <summary>At a slider's end: stops, the shares of a shadow's depth and a highlight's excess, and the share of relief.</summary>
    private const float MostStops = 2, MostOpening = 0.65f, MostDeepening = 0.5f, MostHighlights = 0.6f, MostDetail = 0.8f;

    /// <summary>In stops from middle grey.</summary>
    private const float ShadowsBelow = -0.4f, HighlightsAbove = 0.8f, DeepestShadow = 4;

    /// <summary>At Contrast's end, the slope at its pivot changes by this share. That levels off over this many stops.</summary>
    private const float MostContrast = 0.55f, ContrastStops = 2.2f;

    /// <summary>A camera gives mid-tones more contrast than the shadows that are lifted to them had. By zone, at Shadows' end.</summary>
    private static readonly Vector3 OpenedDetail = new(0.25f, 0.15f, 0);

    /// <summary>Contrast turns about middle grey, or about a grey of the source that is to keep its brightness.</summary>
    public Look AddedTo(Look look, float? keptGrey = null)
    {
        // The curve moves with the brightness, or it would take some of that back from the tones that it holds down.
        float stops = MostStops * Brightness;
        look = look with
        {
            Curve = [.. Enumerable.Range(0, Look.Knots).Select(knot => look.StopsAt(Look.ToneOf(knot) - stops) - look.Exposure)],
            Middle = LightShift.Apply(look.Middle, Warmth, Tint),
            Exposure = look.Exposure + stops,
            Detail = look.Detail + new Vector3(MostDetail * LocalContrast) + OpenedDetail * Math.Max(Shadows, 0),
            Colour = look.Colour * (1 + Colour),
            RoomShare = float.Lerp(look.RoomShare, Look.MostRoomShare, Math.Max(Colour, 0)),
        };
        float pivot = keptGrey is { } grey ? Tone.Stops(look.MapGrey(grey)) : 0;
        float[] curve = [.. look.Curve];
        for (int knot = 0; knot < curve.Length; knot++)
        {
            float tone = Look.ToneOf(knot);
            curve[knot] += OfShadowsAndHighlights(tone);
            curve[knot] += MostContrast * Contrast * ContrastStops * MathF.Tanh((tone + curve[knot] - pivot) / ContrastStops);
        }

        return look with { Curve = curve };
    }

    private float OfShadowsAndHighlights(float tone)
    {
        float depth = Tone.Hinge(ShadowsBelow - tone) - Tone.Hinge(ShadowsBelow - DeepestShadow - tone);
        return (Shadows > 0 ? MostOpening : MostDeepening) * Shadows * depth
            + MostHighlights * Highlights * Tone.Hinge(tone - HighlightsAbove);
    }
}
