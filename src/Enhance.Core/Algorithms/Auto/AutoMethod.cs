using Enhance.Core.Parameters;
using static Enhance.Core.Algorithms.Looks.LookSlider;

namespace Enhance.Core.Algorithms.Auto;

internal sealed class AutoMethod : Method
{
    public static readonly Parameter Brightness = Relative(
        "brightness", "Brightness", "Makes the whole photo darker or brighter than the automatic result.",
        ParameterTab.Basic, SliderGradients.BlackToWhite, description: "0 is the automatic result, here and below.");

    public static readonly Parameter Contrast = Relative(
        "contrast", "Contrast", "Brings dark and light tones closer together, or moves them apart.", ParameterTab.Basic);

    public static readonly Parameter Shadows = Relative("shadows", "Shadows", "Deepens or opens the dark areas.", ParameterTab.Basic, SliderGradients.BlackToGrey);

    public static readonly Parameter Highlights = Relative(
        "highlights", "Highlights", "Tones down or brightens the light areas, such as the sky.", ParameterTab.Basic, SliderGradients.GreyToWhite);

    public static readonly Parameter LocalContrast = Relative("local-contrast", "Local contrast", "Softens or brings out texture and shape.", ParameterTab.Basic);

    public static readonly Parameter Colour = Relative(
        "colour", "Color", "Weakens or strengthens the colors. -100 gives black and white.",
        ParameterTab.Colour, SliderGradients.GreyToVivid, description: "-100 gives black and white.");

    public static readonly Parameter Warmth = Relative(
        "warmth", "Warmth", "Makes the light cooler and bluer, or warmer and more amber.",
        ParameterTab.Colour, SliderGradients.BlueToAmber, description: "Lower it for a room that lamps have turned orange.");

    public static readonly Parameter Tint = Relative(
        "tint", "Tint", "Shifts the colors toward green or magenta.",
        ParameterTab.Colour, SliderGradients.GreenToMagenta, description: "Raise it where the light looks green.");

    public static readonly Parameter Whites = Relative(
        "whites", "Whites", "Dims white itself, or takes the lightest tones up to it.", ParameterTab.Advanced, SliderGradients.GreyToWhite);

    public static readonly Parameter Blacks = Relative(
        "blacks", "Blacks", "Takes the darkest tones down to black, or lifts black itself for a matte look.",
        ParameterTab.Advanced, SliderGradients.BlackToGrey);

    public static readonly Parameter Correction = Parameter.Number(
        "correction", "Automatic correction",
        "How much of the automatic result is used. At 0 only the sliders act, so one setting repeats over a series of photos.",
        (0, 100), step: 1, initial: 100, ParameterTab.Advanced, description: "At 0 only the sliders act, alike on every photo.");

    public override string Id => "auto";

    public override string Name => "Auto Enhance";

    public override string Summary => "Improves light, contrast and color in one click, from a light polish to a deep rescue.";

    public override string? Citation => null;

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        SharedParameters.Amount, Brightness, Contrast, Shadows, Highlights, LocalContrast, Colour, Warmth, Tint,
        SharedParameters.NoiseReduction, SharedParameters.FastNoiseReduction, Correction, Whites, Blacks,
    ];

    public override Analysis CreateAnalysis() => new AutoAnalysis(this);
}
