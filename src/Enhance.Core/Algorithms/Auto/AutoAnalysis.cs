using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Noise;

namespace Enhance.Core.Algorithms.Auto;

internal sealed class AutoAnalysis(Method method) : JudgingAnalysis(method)
{
    private Relief? relief;

    private protected override PixelRect Subject(Scene scene) => Assess(scene).Overview.Bounds;

    private protected override Enhancement CreateEnhancement(Scene scene, Settings settings)
    {
        Assessment assessment = Assess(scene);
        if (assessment.Verdict.Strength == 0 && Adjustments.AreNeutral(settings)) return Enhancement.Nothing(ShownNoise.None);

        relief ??= new Relief(assessment);
        Look look = Adjustments.Apply(assessment.Verdict.Look, settings);
        return new Enhancement(new AutoEnhancer(look, relief), ShownNoise.UnderLook(look.MapGrey));
    }
}
