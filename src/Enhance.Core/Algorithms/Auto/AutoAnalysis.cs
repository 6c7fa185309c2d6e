using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Algorithms.Looks;
using Enhance.Core.Engine;
using Enhance.Core.Noise;
using static Enhance.Core.Algorithms.Auto.AutoMethod;

namespace Enhance.Core.Algorithms.Auto;

internal sealed class AutoAnalysis(Method method) : JudgingAnalysis(method)
{
    private ToneMap? map;

    private protected override PixelRect Subject(Scene scene) => Assess(scene).Overview.Bounds;

    private protected override Enhancement CreateEnhancement(Scene scene, Settings settings)
    {
        Assessment assessment = Assess(scene);
        var sliders = new Adjustments(
            settings.Share(Brightness), settings.Share(Contrast), settings.Share(LocalContrast), settings.Share(Colour),
            settings.Share(Warmth), settings.Share(Tint), settings.Share(Shadows), settings.Share(Highlights));
        (Ends ends, float correction) = (new Ends(settings.Share(Blacks), settings.Share(Whites)), settings.Share(Correction));
        if (correction * assessment.Verdict.Strength == 0 && sliders == default && ends == default)
            return Enhancement.Nothing(assessment.Verdict.Strength == 0 ? ShownNoise.None : ShownNoise.AsItIs);

        map ??= new ToneMap(assessment.Overview.Thumbnail, assessment.Key);
        Look look = sliders.AddedTo(assessment.Verdict.Look.Scaled(correction));
        return new Enhancement(new AutoEnhancer(look, ends, map), ShownNoise.UnderLook(look.MapGrey));
    }

    private protected override void Forget()
    {
        map = null;
        base.Forget();
    }
}
