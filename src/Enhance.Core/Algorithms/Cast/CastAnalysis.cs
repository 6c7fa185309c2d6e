using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Noise;

namespace Enhance.Core.Algorithms.Cast;

internal sealed class CastAnalysis(Method method) : Analysis(method)
{
    private Overview? overview;
    private CastEstimate? estimate;

    private protected override PixelRect Subject(Scene scene) => Survey(scene).Bounds;

    private protected override Enhancement CreateEnhancement(Scene scene, Settings settings)
    {
        GreyPoint? point = settings.IsOn(CastMethod.Automatic) ? null : PointIn(scene, settings);
        float restored = settings[CastMethod.RestoreContrast] / 100;
        Balance balance = point is null ? (estimate ??= CastEstimate.Of(Survey(scene))).Restoring(restored)
            : point.Value.Problem is null ? point.Value.Neutralise()
            : Balance.None;
        if (balance != Balance.None) balance = balance.KeepingBrightness(Survey(scene).Cells);
        (float warmth, float tint) = (settings[CastMethod.Warmth] / 100, settings[CastMethod.Tint] / 100);
        balance = balance with { Middle = LightShift.Apply(balance.Middle, warmth, tint) };

        // A point that shows no light changes nothing at all, as its warning says.
        if (balance == Balance.None) return Enhancement.Nothing(point?.Problem is null ? ShownNoise.AsItIs : ShownNoise.None);

        // A channel's noise grows by its slope in the mid-tones, and shows by its part in luma.
        float gain = Vector3.Dot(
            Vector3.One / (balance.White - balance.Black), new Vector3(Rgb.RedInLuma, Rgb.GreenInLuma, Rgb.BlueInLuma));
        return new Enhancement(new CastEnhancer(balance), ShownNoise.UnderContrast(gain));
    }

    private protected override string? WarningFor(Scene scene, Settings settings) =>
        settings.IsOn(CastMethod.Automatic) ? null : PointIn(scene, settings).Problem;

    private protected override void Forget() => overview = null;

    private Overview Survey(Scene scene) => overview ??= new Overview(scene);

    private static GreyPoint PointIn(Scene scene, Settings settings) => new(scene, settings[CastMethod.GrayX], settings[CastMethod.GrayY]);
}
