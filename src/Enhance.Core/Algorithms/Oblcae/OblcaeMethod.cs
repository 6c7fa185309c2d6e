using Enhance.Core.Engine;
using Enhance.Core.Filters;
using Enhance.Core.Noise;
using Enhance.Core.Parameters;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Oblcae;

internal sealed class OblcaeMethod : Method
{
    private static readonly Parameter Automatic = SharedParameters.Automatic(
        "Repeats the brightening until the photo is no longer dark.", description: "Sets Passes from the photo.", paper: true);

    private static readonly Parameter Passes = Parameter.Whole(
        "passes", "Passes", "How many times the brightening curve is applied.",
        (1, SineCurve.MaxPasses), initial: 1, ParameterTab.Basic, chosenBy: Automatic, description: "Each pass brightens the shadows about three times.");

    private static readonly Parameter Contrast = Parameter.Number(
        "contrast", "Local contrast", "Strengthens texture, sparing flat areas and strong edges. 0 only brightens.",
        (0, 4), step: 0.05, initial: 1, ParameterTab.Basic);

    private static readonly Parameter Radius = Parameter.Whole(
        "radius", "Detail radius", "The size, in pixels, of the texture that is strengthened.",
        (1, 24), initial: 4, ParameterTab.Advanced, description: "The size, in pixels, of what Local contrast brings out.");

    public override string Id => "oblcae";

    public override string Name => "Low Light (OBLCAE)";

    public override string Summary => "Brightens a photo that is dark all over, and restores its texture.";

    public override string Citation =>
        "Zhou, Sang and Hu, \"Global brightness and local contrast adaptive enhancement for low illumination color image\", 2014.";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        SharedParameters.Amount, Automatic, Passes, Contrast, Radius,
        SharedParameters.NoiseReduction, SharedParameters.FastNoiseReduction,
        SharedParameters.ProtectColours, SharedParameters.ProtectBlacks,
    ];

    public override Analysis CreateAnalysis() => new OblcaeAnalysis(this);

    private sealed class OblcaeAnalysis(Method method) : Analysis(method)
    {
        private Histogram? average;

        private protected override Enhancement CreateEnhancement(Scene scene, Settings settings)
        {
            var curve = new SineCurve(
                average ??= Histogram.OfChannelAverage(scene), settings.IsOn(Automatic) ? null : (int)settings[Passes]);
            var colourStep = new ColourStep(settings);
            return new Enhancement(
                new OblcaeEnhancer(curve, new Gaussian(settings[Radius] / 2, (int)settings[Radius]), settings[Contrast], colourStep),
                colourStep.NoiseUnder(grey => (float)curve.Map(grey) / grey));
        }
    }
}
