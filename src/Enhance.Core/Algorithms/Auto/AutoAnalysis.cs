using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Parameters;

namespace Enhance.Core.Algorithms.Auto;

internal sealed class AutoAnalysis(Method method) : JudgingAnalysis(method)
{
    /// <summary>The frame around a corrected photo keeps its colour.</summary>
    private protected override PixelRect AreaToEnhance(Scene scene) =>
        Assess(scene) is { Frame.Opening: { } opening, Verdict.Strength: > 0 } ? opening : scene.Bounds;

    private protected override IEnhancer? CreateEnhancer(Scene scene, Settings settings)
    {
        Verdict verdict = Assess(scene).Verdict;

        // Up to its default, noise reduction acts only where something is lifted.
        if (verdict.Strength == 0 && Adjustments.AreNeutral(settings) && settings[SharedParameters.NoiseReduction] <= SharedParameters.NoiseReduction.Default)
            return null;

        Look look = Adjustments.Apply(verdict.Look, settings);
        return new AutoEnhancer(look, new GainGrid(Assess(scene).Thumbnail, look));
    }
}
