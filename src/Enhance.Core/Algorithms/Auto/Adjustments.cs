using Enhance.Core.Algorithms.Judgement;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>What the sliders add to the automatic look.</summary>
internal static class Adjustments
{
    /// <summary>At a slider's end: stops, the shares of a shadow's depth and a highlight's excess, and the share of relief.</summary>
    private const float MostStops = 2, MostOpening = 0.65f, MostDeepening = 0.5f, MostHighlights = 0.6f, MostDetail = 0.8f;

    /// <summary>In stops from middle grey.</summary>
    private const float ShadowsBelow = -0.4f, HighlightsAbove = 0.8f, DeepestShadow = 4;

    /// <summary>At 1, strong colours would clip.</summary>
    private const float MostRoomShare = 0.8f;

    /// <summary>At Contrast's end, the slope at middle grey changes by this share. That levels off over this many stops.</summary>
    private const float MostContrast = 0.55f, ContrastStops = 2.2f;

    private const float MostEndShift = 0.14f;

    private static readonly Parameter[] Sliders =
    [
        AutoMethod.Brightness, AutoMethod.Contrast, AutoMethod.Shadows, AutoMethod.Highlights, AutoMethod.LocalContrast,
        AutoMethod.Colour, AutoMethod.Warmth, AutoMethod.Tint, AutoMethod.Whites, AutoMethod.Blacks,
    ];

    public static bool AreNeutral(Settings settings) => Array.TrueForAll(Sliders, slider => settings[slider] == 0);

    public static Ends EndsOf(Settings settings) =>
        new(MostEndShift * settings[AutoMethod.Blacks] / 100, MostEndShift * settings[AutoMethod.Whites] / 100);

    public static Look Apply(Look look, Settings settings)
    {
        float Share(Parameter slider) => settings[slider] / 100;
        float shadows = Share(AutoMethod.Shadows), highlights = Share(AutoMethod.Highlights);
        shadows *= shadows > 0 ? MostOpening : MostDeepening;
        float Added(float tone) => shadows * (Tone.Hinge(ShadowsBelow - tone) - Tone.Hinge(ShadowsBelow - DeepestShadow - tone))
            + MostHighlights * highlights * Tone.Hinge(tone - HighlightsAbove);
        float Contrast(float tone) => MostContrast * Share(AutoMethod.Contrast) * ContrastStops * MathF.Tanh(tone / ContrastStops);
        float Adjusted(float stops, float tone) => stops + Added(tone) + Contrast(tone + stops + Added(tone));

        return look with
        {
            Middle = LightShift.Apply(look.Middle, Share(AutoMethod.Warmth), Share(AutoMethod.Tint)),
            Exposure = look.Exposure + MostStops * Share(AutoMethod.Brightness),
            Curve = [.. look.Curve.Select((stops, knot) => Adjusted(stops, Look.ToneOf(knot)))],
            Detail = look.Detail + new Vector3(MostDetail * Share(AutoMethod.LocalContrast)),
            Colour = look.Colour * (1 + Share(AutoMethod.Colour)),
            RoomShare = float.Lerp(look.RoomShare, MostRoomShare, Math.Max(Share(AutoMethod.Colour), 0)),
        };
    }
}
