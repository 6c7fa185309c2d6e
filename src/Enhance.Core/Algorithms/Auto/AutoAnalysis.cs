using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Auto;

internal sealed class AutoAnalysis(Method method) : JudgingAnalysis(method)
{
    private Relief? relief;

    /// <summary>A clean frame would hide the photo's noise.</summary>
    private protected override PixelRect AreaWithNoise(Scene scene) => Assess(scene).Overview.Bounds;

    private protected override IEnhancer? CreateEnhancer(Scene scene, Settings settings)
    {
        Assessment assessment = Assess(scene);
        if (assessment.Verdict.Strength == 0 && Adjustments.AreNeutral(settings) && !CleansAllTones(settings)) return null;

        relief ??= new Relief(assessment);
        return new AutoEnhancer(Adjustments.Apply(assessment.Verdict.Look, settings), relief, new NoisyGain(scene.Source.Bounds));
    }
}
