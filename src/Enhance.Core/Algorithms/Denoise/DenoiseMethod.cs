using Enhance.Core.Engine;
using Enhance.Core.Noise;
using Enhance.Core.Parameters;

namespace Enhance.Core.Algorithms.Denoise;

internal sealed class DenoiseMethod : Method
{
    private static readonly Parameter KeepGrain = Parameter.Number(
        "keep-grain", "Keep grain", "Leaves some of the gray grain, which looks natural in a print. At 100 only color noise goes.",
        (0, 100), step: 1, initial: 10, ParameterTab.Basic, description: "At 100 only color noise goes.");

    private static readonly Parameter Sharpen = Parameter.Number(
        "sharpen", "Sharpen", "Crispens edges and texture, without bringing back noise or drawing rims.",
        (0, 100), step: 1, initial: 15, ParameterTab.Basic);

    public override string Id => "denoise";

    public override string Name => "Remove Noise";

    public override string Summary => "Removes grain, color blotches and JPEG blocks, and leaves tones and colors as they are.";

    public override string? Citation => null;

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        SharedParameters.Amount, SharedParameters.NoiseReduction.On(ParameterTab.Basic), KeepGrain, Sharpen,
        SharedParameters.FastNoiseReduction.On(ParameterTab.Basic),
    ];

    public override Analysis CreateAnalysis() => new DenoiseAnalysis(this);

    private sealed class DenoiseAnalysis(Method method) : Analysis(method)
    {
        private protected override Enhancement CreateEnhancement(Scene scene, Settings settings) => new(
            new DenoiseEnhancer(settings[KeepGrain] / 100, settings[Sharpen] / 100), ShownNoise.Unwanted,
            OnlyCleans: settings[Sharpen] == 0);
    }
}
