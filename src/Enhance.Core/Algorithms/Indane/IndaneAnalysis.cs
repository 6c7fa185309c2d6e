using Enhance.Core.Engine;
using Enhance.Core.Filters;
using Enhance.Core.Noise;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Indane;

internal sealed class IndaneAnalysis(Method method) : Analysis(method)
{
    private Histogram? luma;
    private LumaPyramid? pyramid;
    private Surround[] surrounds = [];

    private protected override Enhancement CreateEnhancement(Scene scene, Settings settings)
    {
        surrounds = [.. IndaneMethod.Scales.Select(scale => (int)settings[scale])
            .Select(scale => surrounds.FirstOrDefault(kept => kept.Scale == scale) ?? new Surround(scale, mayHalve: Math.Min(scene.Source.Width, scene.Source.Height) >= 128))];
        PixelRect needed = scene.Bounds.Inflate(surrounds.Max(surround => surround.Reach)).Intersect(scene.Source.Bounds);
        foreach (Surround surround in surrounds)
            surround.Prepare(scene, () => pyramid = pyramid?.Area.Contains(needed) == true ? pyramid : new LumaPyramid(scene, needed));

        (LiftCurve curve, float power) = settings.IsOn(IndaneMethod.Automatic)
            ? Aindane(luma ??= Histogram.OfLuma(scene))
            : (LiftCurve.Indane(settings[IndaneMethod.Lift] / 100), settings[IndaneMethod.Power]);
        (float colourFactor, var colourStep) = (settings[IndaneMethod.ColourFactor], new ColourStep(settings));
        return new Enhancement(
            new IndaneEnhancer(curve, power, surrounds, colourFactor, colourStep),
            colourStep.NoiseUnder(grey => colourFactor * curve.Map(All(grey))[0] / grey));
    }

    private protected override void Forget() => (pyramid, surrounds) = (null, []);

    private static (LiftCurve Curve, float Power) Aindane(Histogram luma) =>
        (LiftCurve.Aindane(Math.Clamp((luma.Quantile(0.1) - 50) / 100f, 0, 1)), (float)Math.Clamp((27 - 2 * luma.Deviation) / 7, 1, 3));
}
