using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Filters;
using Enhance.Core.Noise;
using Enhance.Core.Parameters;

namespace Enhance.Core.Algorithms.Nnae;

internal sealed class NnaeMethod : Method
{
    private static readonly Parameter Radius = DetailParameters.Radius(largest: 6, initial: 2);

    private static readonly Parameter Sigma = DetailParameters.Sigma(largest: 6, initial: 1.5);

    private static readonly Parameter SigmaRange = DetailParameters.EdgeThreshold(initial: 0.1);

    public override string Id => "nnae";

    public override string Name => "Edge-Aware Exposure (NNAE)";

    public override string Summary => "Corrects exposure as Adaptive Exposure does, without light and dark rims along strong edges.";

    public override string Citation =>
        "Zhou, Chen and Hu, \"Color images enhancement for edge information protection based on second order Taylor series expansion approximation\", 2015.";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        SharedParameters.Amount, PowerCurve.Automatic, PowerCurve.C2, PowerCurve.C1, Radius, Sigma, SigmaRange,
        SharedParameters.NoiseReduction, SharedParameters.FastNoiseReduction,
        SharedParameters.ProtectColours, SharedParameters.ProtectBlacks,
    ];

    public override Analysis CreateAnalysis() => new NnaeAnalysis(this);

    private sealed class NnaeAnalysis(Method method) : JudgingAnalysis(method)
    {
        private protected override Enhancement CreateEnhancement(Scene scene, Settings settings)
        {
            (var curve, var colourStep) = (PowerCurve.From(settings, () => Assess(scene)), new ColourStep(settings));
            var surround = new Bilateral(settings[Sigma], (int)settings[Radius], settings[SigmaRange]);
            return new Enhancement(new NnaeEnhancer(curve, surround, colourStep), colourStep.NoiseUnder(curve.FlatGain));
        }
    }
}
