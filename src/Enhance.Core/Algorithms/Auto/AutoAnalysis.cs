using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Auto;

internal sealed class AutoAnalysis(Method method) : Analysis(method)
{
    private (Thumbnail Thumbnail, ExposureFacts Facts)? measured;

    /// <summary>Set only by the tool that fits the constants.</summary>
    public AutoTuning Tuning { get; set; } = new();

    private protected override IEnhancer CreateEnhancer(Scene scene, Settings settings)
    {
        (Thumbnail thumbnail, ExposureFacts facts) = measured ??= Measure(new Thumbnail(scene));
        Look look = Prescription.For(facts, Tuning).AdjustedBy(settings);
        return new AutoEnhancer(look, new GainGrid(thumbnail, look));
    }

    private protected override void Forget() => measured = null;

    private static (Thumbnail, ExposureFacts) Measure(Thumbnail thumbnail) => (thumbnail, new ExposureFacts(thumbnail));
}
