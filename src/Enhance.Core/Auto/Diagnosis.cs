using static Enhance.Core.Tone;

namespace Enhance.Core;

/// <summary>
/// Decides what a photo needs. Every decision is a ramp, never a switch,
/// so two similar photos always get similar treatment. Thresholds are in 8-bit levels.
/// </summary>
internal static class Diagnosis
{
    public static Look Prescribe(Thumbnail thumbnail, AutoTuning tuning)
    {
        var facts = new ExposureFacts(thumbnail);
        float lift = Lift(facts, tuning), pull = Pull(facts, tuning), exposure = lift - pull;
        float dark = Ramp(lift, 0.5f, 3), bright = Ramp(pull, 0, 1.5f), backlight = Backlight(facts, exposure), haze = Haze(facts, exposure) * (1 - dark);
        float crushed = Ramp(lift, 1.5f, 5), black = Math.Min(facts.Level(0.01), 16);
        return new Look
        {
            Exposure = exposure,
            Shadows = float.Lerp(backlight, tuning.DarkShadows + tuning.DarkBacklight * Ramp(Concentration(facts), -0.4f, 0.2f), crushed)
                + tuning.BrightShadows * Ramp(pull, 1.5f, 3),
            Highlights = bright * tuning.BrightHighlights + 0.25f * Ramp(lift, 0, 1) * (1 - dark),
            Detail = dark * tuning.DarkDetail + 0.3f * haze,
            OpenedDetail = 0.25f * (1 - dark),
            Toe = tuning.DarkToe * crushed,
            Shoulder = tuning.DimWhites * Ramp(lift, 0, 0.5f) * Ramp(ToneAfter(facts.Top, exposure), 3.6f, 1.4f) * Ramp(facts.Structure / (facts.Mean + 1), 0.1f, 0.3f),
            Veil = 0.6f * Ramp(black, 2, 8) * (1 - dark),
            VeilTone = ToneAfter(black, exposure),
            Stretch = 0.7f * haze,
            Pivot = ToneAfter(facts.Mean, exposure),
            White = 1 - tuning.WhiteDrop * Ramp(pull, 0, 2) * Blown(facts),
            Saturation = 1 + 0.25f * haze,
            ColourRollOff = float.Lerp(tuning.LiftedColourRollOff * dark, tuning.PulledColourRollOff, bright),

            // Flare and the camera's own cast tint whatever is darkest.
            ColourLoss = float.Lerp(0.4f, tuning.DarkColourLoss, crushed * Math.Max(Ramp(facts.Colourfulness, 0.06f, 0.2f), Ramp(facts.Mean, 10, 5))),
            ColourFloor = tuning.ColourFloor + black / 255,
        };
    }

    /// <summary>Stops of under-exposure.</summary>
    private static float Lift(ExposureFacts facts, AutoTuning tuning)
    {
        float depth = MathF.Log2((255.1f - facts.Mean) / (facts.Mean + 0.1f));
        float wanted = depth + float.Lerp(tuning.DimOffset, tuning.DarkOffset, Ramp(depth, 2, 4.5f));

        // A lit subject on black needs less: its background is meant to be dark.
        wanted = Math.Max(wanted, 0) * (1 - 0.4f * Ramp(Concentration(facts), 0.45f, 0.95f));

        // A low mean alone may be a dark subject; it is a fault when the highlights are dim too.
        float underExposed = Math.Max(Ramp(0.7f * facts.Mean + 0.3f * facts.Top, 134, 94), 0.7f * Ramp(facts.Top, 220, 175));

        // Lamps or a window at full brightness show that the dark is real: night stays night.
        float headroom = 0.5f + 7.5f * MathF.Pow(Math.Max(255 - facts.Top, 0) / 160, 1.3f);

        // A frame with no picture in it holds only noise to lift.
        float worthLifting = MathF.Log2(5 + 50 * facts.Structure);
        return Math.Min(wanted * underExposed, Math.Min(headroom, worthLifting));
    }

    /// <summary>Above 0 when most of the light is in a small part of the photo.</summary>
    private static float Concentration(ExposureFacts facts) => MathF.Log2((facts.Mean + 0.5f) / (facts.Level(0.75) + 0.5f));

    /// <summary>Stops of over-exposure.</summary>
    private static float Pull(ExposureFacts facts, AutoTuning tuning)
    {
        float wanted = tuning.PullBase + tuning.PullIfWashedOut * Washout(facts) + tuning.PullIfBlown * Blown(facts);

        // A well-exposed subject on a white background must not be darkened for the background's sake.
        float subjectAllows = Math.Max(-facts.StopsToSubjectMean(0.44f), 0);

        // Fog is light but has no highlights: it needs contrast, not less exposure.
        float overExposed = Ramp(facts.Mean, 148, 188) * Ramp(facts.Top, 190, 235);
        return Math.Min(wanted, subjectAllows) * overExposed * Ramp(facts.Structure, 0, 6);
    }

    /// <summary>From 0 to 1: how far the photo has nothing dark in it at all.</summary>
    private static float Washout(ExposureFacts facts) => Ramp(facts.Level(0.01), 80, 150);

    /// <summary>From 0 to 1: how far it is both washed out and burnt to white.</summary>
    private static float Blown(ExposureFacts facts) => Washout(facts) * Ramp(facts.Glare, 0, 0.38f);

    /// <summary>The shadow lift for large areas that exposure leaves dark: strong against daylight, gentle at night.</summary>
    private static float Backlight(ExposureFacts facts, float exposure)
    {
        float gain = float.Exp2(exposure);
        float DarkShare(float from, float to) => facts.AreaShare(lightness => Ramp(255 * Expose(lightness, gain), from, to));
        float sky = Ramp(facts.AreaShare(lightness => Ramp(255 * lightness, 120, 170)), 0.12f, 0.3f);
        float daylight = Ramp(facts.AreaShare(lightness => Ramp(255 * lightness, 60, 130)), 0.03f, 0.12f);
        float deepShadow = Ramp(DarkShare(55, 25), 0.12f, 0.4f) * float.Lerp(0.32f, 0.58f, daylight);
        float againstSky = Ramp(DarkShare(90, 55), 0.12f, 0.3f) * sky * 0.65f;
        return Math.Max(deepShadow, againstSky) * Ramp(facts.Structure, 0, 2) * Ramp(exposure, -1, 0);
    }

    /// <summary>From 0 to 1: how far the photo lacks both blacks and whites.</summary>
    private static float Haze(ExposureFacts facts, float exposure)
    {
        float black = ToneAfter(facts.Level(0.005), exposure), white = ToneAfter(facts.Level(0.995), exposure);
        return Ramp(white - black, 3.8f, 2) * Ramp(black, -2.2f, -1) * Ramp(facts.Structure, 0, 6);
    }

    private static float ToneAfter(float level, float exposure) => Stops(Expose(level / 255, float.Exp2(exposure)));
}
