using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Noise;

namespace Enhance.Core.Algorithms.Auto;

internal sealed class AutoAnalysis(Method method) : JudgingAnalysis(method)
{
    private ToneMap? map;

    private protected override PixelRect Subject(Scene scene) => Assess(scene).Overview.Bounds;

    private protected override Enhancement CreateEnhancement(Scene scene, Settings settings)
    {
        Assessment assessment = Assess(scene);
        float correction = settings[AutoMethod.Correction] / 100;
        if (correction * assessment.Verdict.Strength == 0 && Adjustments.AreNeutral(settings))
            return Enhancement.Nothing(assessment.Verdict.Strength == 0 ? ShownNoise.None : ShownNoise.AsItIs);

        map ??= new ToneMap(assessment);
        Look look = Adjustments.Apply(assessment.Verdict.Look.Scaled(correction), settings);
        return new Enhancement(new AutoEnhancer(look, Adjustments.EndsOf(settings), map), ShownNoise.UnderLook(look.MapGrey));
    }

    private protected override void Forget()
    {
        map = null;
        base.Forget();
    }
}
