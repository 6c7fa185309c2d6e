using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Parameters;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Cast;

internal sealed class CastAnalysis(Method method) : Analysis(method)
{
    private (PixelRect Bounds, Vector4[] Cells)? photo;
    private Balance? estimate;

    private protected override PixelRect AreaWithNoise(Scene scene) => Photo(scene).Bounds;

    private protected override IEnhancer? CreateEnhancer(Scene scene, Settings settings)
    {
        Balance balance = settings.IsOn(CastMethod.Automatic) ? estimate ??= CastEstimator.Estimate(Photo(scene).Cells)
            : PointIn(scene, settings) is { Problem: null } point ? point.Neutralise().KeepingBrightness(Photo(scene).Cells)
            : Balance.None;
        (float warmth, float tint) = (settings[CastMethod.Warmth] / 100, settings[CastMethod.Tint] / 100);
        balance = balance with { Middle = LightShift.Apply(balance.Middle, warmth, tint) };
        bool cleans = settings[SharedParameters.NoiseReduction] > SharedParameters.NoiseReduction.Default;
        return balance == Balance.None && !cleans ? null : new CastEnhancer(balance, new NoisyGain(scene.Source.Bounds));
    }

    private protected override string? WarningFor(Scene scene, Settings settings) =>
        settings.IsOn(CastMethod.Automatic) ? null : PointIn(scene, settings).Problem;

    private protected override void Forget() => photo = null;

    private static GreyPoint PointIn(Scene scene, Settings settings) => new(scene, settings[CastMethod.GrayX], settings[CastMethod.GrayY]);

    private (PixelRect Bounds, Vector4[] Cells) Photo(Scene scene)
    {
        if (photo is { } known) return known;
        var thumbnail = new Thumbnail(scene, Frame.Inside(scene));
        return (photo = (thumbnail.Bounds, thumbnail.Square(Features.Side))).Value;
    }
}
