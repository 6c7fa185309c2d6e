using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The analysis of a method that asks the model about the photo, at most once.</summary>
internal abstract class JudgingAnalysis(Method method) : Analysis(method)
{
    private Assessment? assessment;

    private protected Assessment Assess(Scene scene) => assessment ??= new Assessment(scene);

    private protected override void Forget() => assessment = null;
}
