namespace Enhance.Core;

internal sealed class AutoAnalysis(Method method) : Analysis(method)
{
    private Thumbnail? thumbnail;

    /// <summary>Set only by the tool that fits the constants.</summary>
    public AutoTuning Tuning { get; set; } = new();

    public Look? Last { get; private set; }

    private protected override IEnhancer CreateEnhancer(Scene scene, Settings settings)
    {
        thumbnail ??= new Thumbnail(scene);
        Look look = Diagnosis.Prescribe(thumbnail, Tuning).AdjustedBy(settings);
        Last = look;
        return new AutoEnhancer(look, new GainGrid(thumbnail, look));
    }

    private protected override void Forget() => thumbnail = null;
}
