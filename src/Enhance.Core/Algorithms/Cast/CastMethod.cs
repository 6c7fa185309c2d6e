using Enhance.Core.Parameters;

namespace Enhance.Core.Algorithms.Cast;

internal sealed class CastMethod : Method
{
    public static readonly Parameter Automatic = SharedParameters.Automatic(
        "Finds the cast from the photo. Turn it off to point at something that should be gray.",
        description: "Turn it off to point at something that should be gray.");

    public static readonly Parameter GrayX = Position(
        "gray-x", "Gray point, across", "Where something gray or white is, in percent of the width from the left.");

    public static readonly Parameter GrayY = Position(
        "gray-y", "Gray point, down", "Where something gray or white is, in percent of the height from the top.");

    public static readonly Parameter RestoreContrast = Parameter.Number(
        "restore-contrast", "Restore contrast",
        "With Automatic, gives back the blacks, whites and color that fading, water or a strong cast took. 0 corrects only the cast.",
        (0, 100), step: 1, initial: 100, ParameterTab.Colour, description: "With Automatic. 0 corrects only the cast.");

    public static readonly Parameter Warmth = Parameter.Number(
        "warmth", "Warmth", "Makes the result cooler and bluer, or warmer and more amber.", (-100, 100), step: 1, initial: 0,
        ParameterTab.Colour, description: "Raise it to keep some of the glow of lamplight.", colours: SliderGradients.BlueToAmber);

    public static readonly Parameter Tint = Parameter.Number(
        "tint", "Tint", "Shifts the result toward green or magenta.", (-100, 100), step: 1, initial: 0,
        ParameterTab.Colour, description: "Raise it if the result looks green.", colours: SliderGradients.GreenToMagenta);

    public override string Id => "cast";

    public override string Name => "Fix Color Cast";

    public override string Summary =>
        "Removes the tint of lamplight, shade, fluorescent tubes, a wrong camera setting, a faded print or water.";

    public override string? Citation => null;

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        SharedParameters.Amount, Automatic, GrayX, GrayY, Warmth, Tint, RestoreContrast,
        SharedParameters.NoiseReduction, SharedParameters.FastNoiseReduction,
    ];

    public override PicturePoint Point { get; } =
        new("gray-point", "Gray point", "Black, pure white and transparent areas change nothing.", GrayX, GrayY);

    public override Analysis CreateAnalysis() => new CastAnalysis(this);

    private static Parameter Position(string id, string label, string help) =>
        Parameter.Number(id, label, help, (0, 100), step: 0.1, initial: 50, ParameterTab.Basic, chosenBy: Automatic);
}
