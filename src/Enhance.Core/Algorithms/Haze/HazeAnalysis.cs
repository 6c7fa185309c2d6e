using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Haze;

internal sealed class HazeAnalysis(Method method) : Analysis(method)
{
    private Veil? veil;

    private protected override PixelRect AreaWithNoise(Scene scene) => veil!.Bounds;

    private protected override IEnhancer? CreateEnhancer(Scene scene, Settings settings)
    {
        float strength = settings[HazeMethod.Strength] / 100;
        if (strength == 0 && !CleansAllTones(settings)) return null;
        veil ??= new Overview(scene) is { IsEmpty: false } overview
            ? new Veil(overview.Thumbnail, overview.Cells, scene.Cancellation)
            : null;
        if (veil is null) return null;

        scene.Cancellation.ThrowIfCancellationRequested();
        var clearing = new Clearing(veil, strength);
        scene.Cancellation.ThrowIfCancellationRequested();
        var relighting = Relighting.For(veil, clearing.Cells, strength, settings[HazeMethod.RestoreBrightness] / 100);
        return new HazeEnhancer(veil, clearing, relighting, new NoisyGain(scene.Source.Bounds));
    }

    private protected override void Forget() => veil = null;
}
