using Enhance.Core.Algorithms.Judgement;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>What the sliders add to the automatic look.</summary>
internal static class Adjustments
{
    /// <summary>Neither changes luma, and together with the automatic cast they stay above -1, where a channel's curve would turn back.</summary>
    private static readonly Vector3 Amber = new(0.38f, -0.087f, -0.55f), Magenta = new(0.28f, -0.197f, 0.28f);

    private static readonly Parameter[] Sliders =
        [AutoMethod.Brightness, AutoMethod.Shadows, AutoMethod.Highlights, AutoMethod.LocalContrast, AutoMethod.Colour, AutoMethod.Warmth, AutoMethod.Tint];

    public static bool AreNeutral(Settings settings) => Array.TrueForAll(Sliders, slider => settings[slider] == 0);

    public static Look Apply(Look look, Settings settings)
    {
        float Share(Parameter slider) => settings[slider] / 100;
        float shadows = Share(AutoMethod.Shadows);
        return look with
        {
            Exposure = look.Exposure + 2 * Share(AutoMethod.Brightness),
            Shadows = look.Shadows + shadows * (shadows > 0 ? Math.Max(0.85f - look.Shadows, 0.4f) : 0.35f + look.Shadows),
            Highlights = look.Highlights - 0.7f * Share(AutoMethod.Highlights),
            Detail = 0.6f * Share(AutoMethod.LocalContrast),
            Vividness = 1 + Share(AutoMethod.Colour),
            Cast = look.Cast + Share(AutoMethod.Warmth) * Amber + Share(AutoMethod.Tint) * Magenta,
        };
    }
}
