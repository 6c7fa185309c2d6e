using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Filters;
using Enhance.Core.Noise;
using Enhance.Core.Parameters;

namespace Enhance.Core.Algorithms.Pnae;

internal sealed class PnaeMethod : Method
{
    private static readonly Parameter Radius = DetailParameters.Radius(largest: 24, initial: 1);

    private static readonly Parameter Sigma = DetailParameters.Sigma(largest: 12, initial: 1);

    public override string Id => "pnae";

    public override string Name => "Adaptive Exposure (PNAE)";

    public override string Summary => "Brightens a dark photo or darkens an over-exposed one, and sharpens its fine detail.";

    public override string Citation =>
        "Zhou, Sang and Hu, \"A parallel nonlinear adaptive enhancement algorithm for low- or high-intensity color images\", 2014.";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        SharedParameters.Amount, PowerCurve.Automatic, PowerCurve.C2, PowerCurve.C1, Radius, Sigma,
        SharedParameters.NoiseReduction, SharedParameters.FastNoiseReduction,
        SharedParameters.ProtectColours, SharedParameters.ProtectBlacks,
    ];

    public override Analysis CreateAnalysis() => new PnaeAnalysis(this);

    private sealed class PnaeAnalysis(Method method) : JudgingAnalysis(method)
    {
        private protected override Enhancement CreateEnhancement(Scene scene, Settings settings)
        {
            (var curve, var colourStep) = (PowerCurve.From(settings, () => Assess(scene)), new ColourStep(settings));
            var surround = new Gaussian(settings[Sigma], (int)settings[Radius]);
            return new Enhancement(new PnaeEnhancer(curve, surround, colourStep), colourStep.NoiseUnder(curve.FlatGain));
        }
    }
}
