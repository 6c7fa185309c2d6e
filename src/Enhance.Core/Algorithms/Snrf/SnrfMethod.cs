using Enhance.Core.Engine;
using Enhance.Core.Filters;
using Enhance.Core.Noise;
using Enhance.Core.Parameters;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Snrf;

internal sealed class SnrfMethod : Method
{
    private static readonly Parameter Sigma = Parameter.Number(
        "sigma", "Lighting smoothness (sigma)", "The distance, in pixels, over which the lighting is judged. Higher values keep coarser texture.",
        (0.5, 10), step: 0.1, initial: 4, ParameterTab.Basic, description: "Higher values keep coarser texture.");

    private static readonly Parameter Power = Parameter.Number(
        "power", "Local contrast (power)", "How strongly fine detail is brought out. 0 skips this step.",
        (0, 4), step: 0.05, initial: 1, ParameterTab.Basic, paper: 2);

    private static readonly Parameter BilateralSigma = Parameter.Number(
        "bilateral-sigma", "Detail size (bilateral sigma)", "The size, in pixels, of the detail that is brought out.",
        (0.5, 4), step: 0.1, initial: 2, ParameterTab.Advanced, description: "The size, in pixels, of what Local contrast brings out.");

    private static readonly Parameter SigmaRange = DetailParameters.EdgeThreshold(initial: 0.05);

    public override string Id => "snrf";

    public override string Name => "Uneven Lighting (SNRF)";

    public override string Summary => "Evens out a photo that has both dark and glaring areas.";

    public override string Citation => "Wang, Huang and Hu, \"Adaptive enhancement for nonuniform illumination images via nonlinear mapping\", 2017.";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        SharedParameters.Amount, Sigma, Power, BilateralSigma, SigmaRange,
        SharedParameters.NoiseReduction, SharedParameters.FastNoiseReduction, SharedParameters.ProtectBlacks,
    ];

    public override Analysis CreateAnalysis() => new SnrfAnalysis(this);

    private sealed class SnrfAnalysis(Method method) : Analysis(method)
    {
        private Histogram? luma;
        private (Adaptation Adaptation, TwoSidedCurve Curve)? lighting;

        private protected override Enhancement CreateEnhancement(Scene scene, Settings settings)
        {
            // Sparse windows save time, but in a narrow image too few of their taps would land.
            bool sparse = Math.Min(scene.Source.Width, scene.Source.Height) >= 128;
            if (lighting?.Adaptation.Sigma != settings[Sigma])
            {
                var adaptation = new Adaptation(settings[Sigma], sparse ? Density.Sparse : Density.Full);
                lighting = (adaptation, CurveFitting.Fit(scene, adaptation, luma ??= Histogram.OfLuma(scene)));
            }

            // A high power magnifies a sparse window's error, and noise reduction takes most of it away.
            Density density = !sparse || settings[Power] > 1.5f ? Density.Full
                : settings[SharedParameters.NoiseReduction] < SharedParameters.NoiseReduction.Default ? Density.Sparse : Density.Sparsest;
            var detail = new Bilateral(settings[BilateralSigma], Adaptation.RadiusOf(settings[BilateralSigma]), settings[SigmaRange], density);
            TwoSidedCurve curve = lighting.Value.Curve;
            return new Enhancement(
                new SnrfEnhancer(lighting.Value.Adaptation, curve, detail, settings[Power], settings.IsOn(SharedParameters.ProtectBlacks)),
                ShownNoise.UnderGain(grey => curve.Stretch(curve.Map(All(grey), All(grey)))[0] / grey));
        }
    }
}
