using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>What Auto Enhance will do to a photo. All tones are in stops above middle grey, after <see cref="Exposure"/>.</summary>
internal sealed record Look
{
    private const float ShadowsBelow = -0.4f, HighlightsAbove = 0.8f, DeepestShadow = 4f;

    /// <summary>Stops for the whole photo.</summary>
    public float Exposure { get; init; }

    /// <summary>The share of an area's depth in shadow that is made up.</summary>
    public float Shadows { get; init; }

    /// <summary>The share of an area's excess of light that is taken away.</summary>
    public float Highlights { get; init; }

    /// <summary>The share by which a pixel's difference from its area grows.</summary>
    public float Detail { get; init; }

    /// <summary>More of that for each stop that an area is lifted by <see cref="Shadows"/>.</summary>
    public float OpenedDetail { get; init; }

    /// <summary>The share of a pixel's own depth in shadow that is made up, to undo a camera's crushed blacks.</summary>
    public float Toe { get; init; }

    /// <summary>The share by which light tones spread towards white, in a photo that has none.</summary>
    public float Shoulder { get; init; }

    /// <summary>The share of the shadow lift that the photo's black, at <see cref="VeilTone"/>, is denied, so that it does not turn milky.</summary>
    public float Veil { get; init; }

    public float VeilTone { get; init; }

    /// <summary>The share by which all tones spread out from <see cref="Pivot"/>, against haze.</summary>
    public float Stretch { get; init; }

    public float Pivot { get; init; }

    /// <summary>The luma that pure white becomes.</summary>
    public float White { get; init; } = 1;

    public float Saturation { get; init; } = 1;

    /// <summary>0 scales colour with luma; 1 scales it with the curve's slope, as a camera's curve does.</summary>
    public float ColourRollOff { get; init; }

    /// <summary>The share of the lift that colour does not get at black; half as much at the luma <see cref="ColourFloor"/>.</summary>
    public float ColourLoss { get; init; }

    public float ColourFloor { get; init; }

    /// <summary>The stops added to an area of this tone by <see cref="Shadows"/>.</summary>
    public float ShadowGain(float tone) => Shadows * (Tone.Hinge(ShadowsBelow - tone) - Tone.Hinge(ShadowsBelow - DeepestShadow - tone));

    /// <summary>Opened shadows look flat unless their detail grows with them.</summary>
    public float DetailAt(float tone) => Detail + OpenedDetail * Math.Clamp(ShadowGain(tone), 0, 1.5f);

    public float HighlightGain(float tone) => -Highlights * Tone.Hinge(tone - HighlightsAbove);

    /// <summary>The stops that depend on a pixel's own tone and not its area's.</summary>
    public float ContrastGain(float tone) =>
        Stretch * Math.Clamp(tone - Pivot, -2.5f, 2.5f) + Toe * Tone.Hinge(-1 - tone) + Shoulder * Math.Min(Tone.Hinge(tone - 0.3f), 2)
        - Veil * Math.Max(ShadowGain(VeilTone), 0) * Soft.Ramp(tone - VeilTone, 1.3f, -0.2f);

    public Look AdjustedBy(Settings settings)
    {
        float shadows = settings[AutoMethod.Shadows] / 100, colour = settings[AutoMethod.Colour] / 100, brightness = settings[AutoMethod.Brightness] / 100;
        return this with
        {
            Exposure = Exposure + 2 * brightness,
            Pivot = Tone.Shift(Pivot, 2 * brightness),
            VeilTone = Tone.Shift(VeilTone, 2 * brightness),
            Shadows = Shadows + shadows * (shadows > 0 ? Math.Max(0.85f - Shadows, 0.4f) : 0.35f + Shadows),
            Highlights = Highlights - 0.7f * settings[AutoMethod.Highlights] / 100,
            Detail = Detail + 0.6f * settings[AutoMethod.LocalContrast] / 100,
            Saturation = Saturation * (1 + colour),
        };
    }
}
