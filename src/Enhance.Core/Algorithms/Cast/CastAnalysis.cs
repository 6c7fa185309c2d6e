using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Cast;

internal sealed class CastAnalysis(Method method) : Analysis(method)
{
    private Overview? overview;
    private Balance? estimate;

    private protected override PixelRect AreaWithNoise(Scene scene) => Survey(scene).Bounds;

    private protected override IEnhancer? CreateEnhancer(Scene scene, Settings settings)
    {
        Balance balance = settings.IsOn(CastMethod.Automatic) ? estimate ??= CastEstimator.Estimate(Survey(scene))
            : PointIn(scene, settings) is { Problem: null } point ? point.Neutralise().KeepingBrightness(Survey(scene).Cells)
            : Balance.None;
        (float warmth, float tint) = (settings[CastMethod.Warmth] / 100, settings[CastMethod.Tint] / 100);
        balance = balance with { Middle = LightShift.Apply(balance.Middle, warmth, tint) };
        return balance == Balance.None && !CleansAllTones(settings) ? null : new CastEnhancer(balance, new NoisyGain(scene.Source.Bounds));
    }

    private protected override string? WarningFor(Scene scene, Settings settings) =>
        settings.IsOn(CastMethod.Automatic) ? null : PointIn(scene, settings).Problem;

    private protected override void Forget() => overview = null;

    private Overview Survey(Scene scene) => overview ??= new Overview(scene);

    private static GreyPoint PointIn(Scene scene, Settings settings) => new(scene, settings[CastMethod.GrayX], settings[CastMethod.GrayY]);
}
