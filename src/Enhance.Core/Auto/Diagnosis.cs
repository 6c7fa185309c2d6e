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
        return new Look
        {
            Exposure = exposure,
            Shadows = Math.Max(backlight, dark * tuning.DarkShadows),
            Highlights = bright * tuning.BrightHighlights + Ramp(lift, 0, 1) * (1 - dark) * 0.25f,
            Detail = dark * tuning.DarkDetail + bright * tuning.BrightDetail + 0.15f * backlight + 0.3f * haze,
            Stretch = 0.7f * haze,
            Pivot = Stops(Expose(facts.Mean / 255, float.Exp2(exposure))),
            White = 1 - 0.03f * Ramp(pull, 0, 3),
            Saturation = 1 + 0.25f * haze,
            ColourRollOff = float.Lerp(tuning.LiftedColourRollOff, tuning.PulledColourRollOff, bright),
            ColourFloor = tuning.ColourFloor,
        };
    }

    /// <summary>Stops of under-exposure.</summary>
    private static float Lift(ExposureFacts facts, AutoTuning tuning)
    {
        float reach = MathF.Log2((facts.Level(0.99) + 2) / (facts.Mean + 2));
        float wanted = Math.Max(facts.StopsToMean(tuning.DarkTarget - tuning.TargetPerStop * (Math.Min(reach, 4) - 1.5f)), 0);

        // A low mean alone may be a dark subject; it is a fault when the highlights are dim too.
        float underExposed = Ramp(0.7f * facts.Mean + 0.3f * facts.Top, 128, 85);

        // Lamps or a window at full brightness show that the dark is real: night stays night.
        float headroom = 0.45f + 7 * MathF.Pow(Math.Max(250 - facts.Top, 0) / 160, 1.5f);

        // A frame with no picture in it holds only noise to lift.
        float worthLifting = MathF.Log2(5 + 50 * facts.Structure);
        return Math.Min(wanted * underExposed, Math.Min(headroom, worthLifting));
    }

    /// <summary>Stops of over-exposure.</summary>
    private static float Pull(ExposureFacts facts, AutoTuning tuning)
    {
        float wanted = tuning.PullBase + tuning.PullPerStop * Math.Max(Stops(facts.Level(0.1) / 255), 0) + tuning.PullIfBlown * Ramp(facts.BlownShare, 0.05f, 0.25f);

        // A well-exposed subject on a white background must not be darkened for the background's sake.
        float subjectAllows = Math.Max(-facts.StopsToSubjectMean(0.4f), 0);

        // Fog is light but has no highlights: it needs contrast, not less exposure.
        float overExposed = Ramp(facts.Mean, 140, 180) * Ramp(facts.Top, 190, 235);
        return Math.Min(wanted, subjectAllows) * overExposed * Ramp(facts.Structure, 0, 6);
    }

    /// <summary>The shadow lift for large areas that exposure leaves dark: strong against daylight, gentle at night.</summary>
    private static float Backlight(ExposureFacts facts, float exposure)
    {
        float gain = float.Exp2(exposure);
        float darkShare = facts.AreaShare(luma => Ramp(255 * Expose(luma, gain), 65, 35));
        float daylight = Ramp(facts.AreaShare(luma => Ramp(255 * luma, 70, 140)), 0.03f, 0.12f);
        return Ramp(darkShare, 0.08f, 0.32f) * float.Lerp(0.28f, 0.52f, daylight) * Ramp(facts.Structure, 0, 2) * Ramp(exposure, -1, 0);
    }

    /// <summary>From 0 to 1: how far the photo lacks both blacks and whites.</summary>
    private static float Haze(ExposureFacts facts, float exposure)
    {
        float ToneAt(double share) => Stops(Expose(facts.Level(share) / 255, float.Exp2(exposure)));
        return Ramp(ToneAt(0.995) - ToneAt(0.005), 3.8f, 2) * Ramp(ToneAt(0.005), -2.2f, -1) * Ramp(facts.Structure, 0, 6);
    }
}
