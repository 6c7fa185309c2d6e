using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>What to do to a photo; the defaults change nothing. All tones are in stops above middle grey, after <see cref="Exposure"/>.</summary>
internal sealed record Look
{
    public const int Knots = 11;
    public const float FirstKnot = -5.5f, KnotSpacing = 1.1f;

    /// <summary>Where the brightest channel is below this, lifted colour is more cast and noise than colour.</summary>
    public const float ColourFloor = 0.06f;

    private const float ShadowsBelow = -0.4f, HighlightsAbove = 0.8f, DeepestShadow = 4f;

    /// <summary>The level that counts as white. It stays put, as does all that is lighter.</summary>
    public float White { get; init; } = 1;

    /// <summary>Stops for the whole photo.</summary>
    public float Exposure { get; init; }

    /// <summary>Further stops for a pixel whose own tone is at each knot.</summary>
    public IReadOnlyList<float> Curve { get; init; } = new float[Knots];

    /// <summary>The share of an area's depth in shadow that is made up.</summary>
    public float Shadows { get; init; }

    /// <summary>The share of an area's excess of light that is taken away.</summary>
    public float Highlights { get; init; }

    /// <summary>The share by which a pixel's difference from its area grows.</summary>
    public float Detail { get; init; }

    /// <summary>Added to red, green and blue near black, though not to pure black.</summary>
    public Vector3 Black { get; init; }

    /// <summary>The share by which each channel grows. It fades towards white, which stays white.</summary>
    public Vector3 Cast { get; init; }

    /// <summary>In stops. Like the next two, it does not strengthen a colour that has clipped.</summary>
    public float Saturation { get; init; }

    /// <summary>0 scales colour with luma; 1 scales it with the curve's slope, as a camera's curve does.</summary>
    public float ColourRollOff { get; init; }

    /// <summary>The share of the lift that colour does not get at black; half as much at <see cref="ColourFloor"/>.</summary>
    public float ColourLoss { get; init; }

    /// <summary>Multiplies all colour, clipped or not.</summary>
    public float Vividness { get; init; } = 1;

    public static float ToneOf(int knot) => FirstKnot + knot * KnotSpacing;

    public Look Scaled(float share) => this with
    {
        // In a photo that needs nothing, a flat light area is a backdrop, and the sliders must reach it.
        White = float.Lerp(1, White, Math.Min(3 * share, 1)),
        Exposure = share * Exposure,
        Curve = [.. Curve.Select(gain => share * gain)],
        Shadows = share * Shadows,
        Highlights = share * Highlights,
        Black = share * Black,
        Cast = share * Cast,
        Saturation = share * Saturation,
        ColourRollOff = share * ColourRollOff,
        ColourLoss = share * ColourLoss,
    };

    /// <summary>The stops added to an area of this tone by <see cref="Shadows"/>.</summary>
    public float ShadowGain(float tone) => Shadows * (Tone.Hinge(ShadowsBelow - tone) - Tone.Hinge(ShadowsBelow - DeepestShadow - tone));

    public float HighlightGain(float tone) => -Highlights * Tone.Hinge(tone - HighlightsAbove);

    /// <summary>Opened shadows look flat unless their detail grows with them. In a photo that was dark all over, that detail is noise.</summary>
    public float DetailAt(float tone) => Detail + 0.25f * Soft.Ramp(Exposure, 3, 0.5f) * Math.Clamp(ShadowGain(tone), 0, 1.5f);

    /// <summary>What a large area of one grey becomes.</summary>
    public float MapGrey(float grey)
    {
        if (grey >= White) return grey;
        float exposed = Tone.Expose(grey / White, float.Exp2(Exposure)), tone = Tone.Stops(exposed);
        float position = Math.Clamp((tone - FirstKnot) / KnotSpacing, 0, Knots - 1);
        int knot = Math.Min((int)position, Knots - 2);
        return White * Tone.Expose(exposed, float.Exp2(float.Lerp(Curve[knot], Curve[knot + 1], position - knot) + ShadowGain(tone) + HighlightGain(tone)));
    }
}
