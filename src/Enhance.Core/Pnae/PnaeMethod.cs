namespace Enhance.Core;

internal sealed class PnaeMethod : Method
{
    public static readonly Parameter Radius = Parameter.Whole(
        "radius", "Detail radius", "How many pixels around each pixel count as its surroundings.", (1, 24), initial: 1);

    public static readonly Parameter Sigma = Parameter.Number(
        "sigma", "Detail size (sigma)", "How far within that radius neighbours still count. Raise both to bring out coarser detail.",
        (0.3, 12), step: 0.1, initial: 1);

    public override string Id => "pnae";

    public override string Name => "Adaptive Exposure (PNAE)";

    public override string Summary => "Brightens a dark photo or darkens an over-exposed one, and sharpens its fine detail.";

    public override string Citation =>
        "Zhou, Sang and Hu, \"A parallel nonlinear adaptive enhancement algorithm for low- or high-intensity color images\", 2014.";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        SharedParameters.Amount, PowerCurve.Automatic, PowerCurve.C2, PowerCurve.C1, Radius, Sigma,
        SharedParameters.NoiseReduction, SharedParameters.ProtectColours, SharedParameters.ProtectBlacks,
    ];

    public override Analysis CreateAnalysis() => new PnaeAnalysis(this);

    private sealed class PnaeAnalysis(Method method) : Analysis(method)
    {
        private Histogram? luma;

        private protected override IEnhancer CreateEnhancer(Scene scene, Settings settings) => new PnaeEnhancer(
            PowerCurve.From(settings, () => luma ??= Histogram.OfLuma(scene)),
            new Gaussian(settings[Sigma], (int)settings[Radius]),
            new ColourStep(settings));
    }
}
