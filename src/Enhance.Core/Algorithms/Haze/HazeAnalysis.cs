using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Noise;

namespace Enhance.Core.Algorithms.Haze;

internal sealed class HazeAnalysis(Method method) : Analysis(method)
{
    private Veil? found;

    private protected override PixelRect Subject(Scene scene) => VeilOf(scene)?.Bounds ?? scene.Bounds;

    private protected override Enhancement CreateEnhancement(Scene scene, Settings settings)
    {
        float strength = settings[HazeMethod.Strength] / 100;
        if (strength == 0 || VeilOf(scene) is not { } veil) return Enhancement.Nothing(ShownNoise.AsItIs);

        scene.Cancellation.ThrowIfCancellationRequested();
        var clearing = new Clearing(veil, strength);
        scene.Cancellation.ThrowIfCancellationRequested();
        var relighting = Relighting.For(veil, clearing.Cells, strength, settings[HazeMethod.RestoreBrightness] / 100);

        // Noise grows with the contrast, though the tone itself may get darker.
        return new Enhancement(
            new HazeEnhancer(veil, clearing, relighting), ShownNoise.UnderContrast(clearing.MeanGain * relighting.Gain.Y));
    }

    private protected override void Forget() => found = null;

    private Veil? VeilOf(Scene scene) =>
        found ??= new Overview(scene) is { IsEmpty: false } overview
            ? new Veil(overview.Thumbnail, overview.Cells, scene.Cancellation)
            : null;
}
