using Enhance.Core.Parameters;
using static Enhance.Core.Algorithms.Looks.LookSlider;

namespace Enhance.Core.Algorithms.Area;

internal sealed class AreaMethod : Method
{
    public static readonly Parameter X = Position("x", "Point, across", "Where the area is, in percent of the width from the left.");

    public static readonly Parameter Y = Position("y", "Point, down", "Where the area is, in percent of the height from the top.");

    public static readonly Parameter Size = Parameter.Number(
        "size", "Size", "How far from the point the change reaches, in percent of the photo's long side. It fades out on the way.",
        (1, 200), step: 1, initial: 25, ParameterTab.Basic);

    public static readonly Parameter Tolerance = Parameter.Number(
        "tolerance", "Tolerance", "How much a tone or a color may differ from the point's and still be changed.",
        (0, 100), step: 1, initial: 50, ParameterTab.Basic, description: "Raise it to take in more tones and colors.");

    public static readonly Parameter Brightness = Relative(
        "brightness", "Brightness", "Makes the area darker or brighter.", ParameterTab.Basic, SliderGradients.BlackToWhite, initial: 30);

    public static readonly Parameter ShowArea = Parameter.Toggle(
        "show-area", "Show area", "Tints what is changed and marks the point, in the result itself.",
        initial: false, paper: false, ParameterTab.Basic, description: "Tints what is changed. Turn it off before you click OK.");

    public static readonly Parameter Colour = Relative(
        "colour", "Color", "Weakens or strengthens the area's colors. -100 gives black and white.",
        ParameterTab.Colour, SliderGradients.GreyToVivid, description: "-100 gives black and white.");

    public static readonly Parameter Warmth = Relative(
        "warmth", "Warmth", "Makes the area cooler and bluer, or warmer and more amber.", ParameterTab.Colour, SliderGradients.BlueToAmber);

    public static readonly Parameter Contrast = Relative(
        "contrast", "Contrast", "Brings the area's tones closer to the point's, or moves them away from it.", ParameterTab.Advanced);

    public static readonly Parameter LocalContrast = Relative(
        "local-contrast", "Local contrast", "Softens or brings out the area's texture and shape.", ParameterTab.Advanced);

    public override string Id => "area";

    public override string Name => "Adjust Area";

    public override string Summary => "Changes only a face, a sky or whatever else you point at, with no selection and no visible edge.";

    public override string? Citation => null;

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        SharedParameters.Amount, X, Y, Size, Tolerance, Brightness, ShowArea, Colour, Warmth,
        SharedParameters.NoiseReduction, SharedParameters.FastNoiseReduction, Contrast, LocalContrast,
    ];

    public override PicturePoint Point { get; } = new("point", "Point", "What is near the point and looks like it is changed.", X, Y);

    internal override string UseOfSelection => "A selection keeps the change inside it.";

    public override Analysis CreateAnalysis() => new AreaAnalysis(this);

    private static Parameter Position(string id, string label, string help) =>
        Parameter.Number(id, label, help, (0, 100), step: 0.1, initial: 50, ParameterTab.Basic);
}
