using static Enhance.Core.Algorithms.Auto.Tone;
using static Enhance.Core.Statistics.Soft;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>Turns a photo's faults into the look that corrects them.</summary>
internal static class Prescription
{
    private const float NightShadows = 0.3f, DaylightShadows = 0.58f, BacklitShadows = 0.7f;

    public static Look For(ExposureFacts facts, AutoTuning tuning)
    {
        var faults = new Faults(facts);
        float lift = Lift(facts, faults, tuning), pull = Pull(facts, faults, tuning), exposure = lift - pull;

        // How far the photo was dark all over, and so dark that its camera crushed the shadows.
        float dark = Ramp(lift, 0.5f, 3), crushed = Ramp(lift, 1.5f, 5) * (1 - faults.LitSubject);
        float bright = Ramp(pull, 0, 1.5f), haze = faults.Hazy(exposure) * (1 - dark), black = Math.Min(facts.Level(0.01), 16);
        float shade = Ramp(pull, 1, 0) * (1 - 0.5f * faults.LitSubject * dark) * Math.Max(
            faults.DeepShadow(exposure) * float.Lerp(NightShadows, DaylightShadows, faults.Daylight), faults.AgainstSky(exposure) * BacklitShadows);
        return new Look
        {
            Exposure = exposure,
            Shadows = float.Lerp(shade, tuning.DarkShadows + tuning.DarkBacklight * faults.UnevenlyLit, crushed) + tuning.BrightShadows * Ramp(pull, 1.5f, 3),
            Highlights = bright * tuning.BrightHighlights + 0.25f * Ramp(lift, 0, 1) * (1 - dark) + 0.45f * faults.Glaring,
            Detail = dark * tuning.DarkDetail + 0.3f * haze,
            OpenedDetail = 0.25f * (1 - dark),
            Toe = tuning.DarkToe * crushed,
            Shoulder = float.Lerp(0.7f, tuning.DimWhites, crushed) * Ramp(lift, 0, 0.5f) * faults.DimWhites(exposure),
            Veil = 0.6f * Ramp(black, 2, 8) * (1 - dark),
            VeilTone = ToneAfter(black, exposure),
            Stretch = 0.7f * haze,
            Pivot = ToneAfter(facts.Mean, exposure),
            White = 1 - tuning.WhiteDrop * Ramp(pull, 0, 2) * faults.Blown,
            Saturation = 1 + 0.25f * haze,
            ColourRollOff = float.Lerp(tuning.LiftedColourRollOff * dark, tuning.PulledColourRollOff, bright),
            ColourLoss = float.Lerp(0.4f, tuning.DarkColourLoss, crushed * faults.ColoursCrushed),

            // Flare and the camera's own cast tint whatever is darkest.
            ColourFloor = tuning.ColourFloor + black / 255,
        };
    }

    /// <summary>Stops to add.</summary>
    private static float Lift(ExposureFacts facts, Faults faults, AutoTuning tuning)
    {
        float depth = MathF.Log2((255.1f - facts.Mean) / (facts.Mean + 0.1f));
        float wanted = Math.Max(depth + float.Lerp(tuning.DimOffset, tuning.DarkOffset, Ramp(depth, 2, 4.5f)), 0);
        return Math.Min(wanted * faults.UnderExposed * (1 - 0.45f * faults.LitSubject), Math.Min(faults.Headroom, faults.WorthLifting));
    }

    /// <summary>Stops to take away.</summary>
    private static float Pull(ExposureFacts facts, Faults faults, AutoTuning tuning)
    {
        float wanted = tuning.PullBase + tuning.PullIfWashedOut * faults.WashedOut + tuning.PullIfBlown * faults.Blown;

        // A well-exposed subject on a white background must not be darkened for the background's sake.
        float darkestSubject = float.Lerp(0.44f, 0.54f, faults.Backdrop);
        return faults.OverExposed > 0 ? faults.OverExposed * Math.Clamp(-facts.StopsToSubjectMean(darkestSubject), 0, wanted) : 0;
    }
}
