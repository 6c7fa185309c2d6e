using Enhance.Core.Parameters;

namespace Enhance.Core.Algorithms.Indane;

internal sealed class IndaneMethod : Method
{
    public static readonly Parameter Automatic = SharedParameters.Automatic(
        "Sets the lift from how dark the shadows are, and the contrast from how flat the photo is (the AINDANE rule).",
        description: "Sets Lift and Local contrast from the photo.");

    public static readonly Parameter Lift = Parameter.Number(
        "lift", "Lift", "How far the shadows are raised.", (0, 100), step: 1, initial: 100, ParameterTab.Basic, chosenBy: Automatic);

    public static readonly Parameter Power = Parameter.Number(
        "power", "Local contrast (P)", "How strongly a pixel is pushed away from its surroundings. 0 only lifts.",
        (0, 4), step: 0.05, initial: 1, ParameterTab.Basic, chosenBy: Automatic);

    public static readonly Parameter[] Scales =
    [
        Parameter.Whole(
            "scale-small", "Fine scale (c1)", "The size, in pixels, of the surroundings that bring out fine detail.",
            (1, 30), initial: 5, ParameterTab.Advanced, description: "The reach, in pixels, for fine detail."),
        Parameter.Whole(
            "scale-medium", "Medium scale (c2)", "The size of the surroundings that bring out shapes.",
            (5, 120), initial: 20, ParameterTab.Advanced, description: "The reach for shapes."),
        Parameter.Whole(
            "scale-large", "Broad scale (c3)", "The size of the surroundings that keep the overall light and shade.",
            (20, 600), initial: 240, ParameterTab.Advanced, description: "The reach for overall light and shade."),
    ];

    public static readonly Parameter ColourFactor = Parameter.Number(
        "colour-factor", "Color factor (lambda)", "Multiplies all three channels: below 1 is darker and deeper, above 1 lighter.",
        (0.5, 1.5), step: 0.01, initial: 1, ParameterTab.Advanced, description: "Below 1 is darker and deeper, above 1 lighter.");

    public override string Id => "indane";

    public override string Name => "Lift Shadows (INDANE)";

    public override string Summary => "Opens deep shadows, as in a backlit photo, and keeps the highlights.";

    public override string Citation => "Tao and Asari, \"An Integrated Neighborhood Dependent Approach for Nonlinear Enhancement of Color Images\", 2004.";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        SharedParameters.Amount, Automatic, Lift, Power, .. Scales, ColourFactor,
        SharedParameters.NoiseReduction, SharedParameters.FastNoiseReduction,
        SharedParameters.ProtectColours, SharedParameters.ProtectBlacks,
    ];

    public override Analysis CreateAnalysis() => new IndaneAnalysis(this);
}
