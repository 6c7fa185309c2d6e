using Enhance.Core.Parameters;

namespace Enhance.Core.Algorithms.Haze;

internal sealed class HazeMethod : Method
{
    public static readonly Parameter Strength = Parameter.Number(
        "strength", "Strength", "How much of the haze goes. 100 removes nearly all of it, and values below 0 add haze.",
        (-100, 100), step: 1, initial: 70, ParameterTab.Basic, description: "100 removes nearly all the haze; below 0 adds haze.");

    public static readonly Parameter RestoreBrightness = Parameter.Number(
        "restore-brightness", "Restore brightness", "Haze is light, so a photo is darker without it. 100 keeps it as bright as it was.",
        (0, 100), step: 1, initial: 50, ParameterTab.Basic,
        description: "100 keeps the photo as bright as it was.", colours: SliderGradients.GreyToWhite);

    public override string Id => "haze";

    public override string Name => "Remove Haze";

    public override string Summary =>
        "Clears distant landscapes, mist, flare and photos taken through glass, most where the haze is thickest.";

    public override string? Citation => null;

    public override IReadOnlyList<Parameter> Parameters { get; } =
        [SharedParameters.Amount, Strength, RestoreBrightness, SharedParameters.NoiseReduction, SharedParameters.FastNoiseReduction];

    public override Analysis CreateAnalysis() => new HazeAnalysis(this);
}
