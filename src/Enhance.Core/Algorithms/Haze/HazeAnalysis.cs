using Enhance.Core.Engine;
using Enhance.Core.Parameters;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Haze;

internal sealed class HazeAnalysis(Method method) : Analysis(method)
{
    private Veil? veil;

    private protected override PixelRect AreaWithNoise(Scene scene) => veil!.Bounds;

    private protected override IEnhancer? CreateEnhancer(Scene scene, Settings settings)
    {
        float strength = settings[HazeMethod.Strength] / 100;
        bool cleans = settings[SharedParameters.NoiseReduction] > SharedParameters.NoiseReduction.Default;
        if (strength == 0 && !cleans) return null;
        veil ??= Measure(scene);
        if (veil is null) return null;

        var clearing = new Clearing(veil, strength);
        var relighting = Relighting.For(veil, clearing.Cells, strength, settings[HazeMethod.RestoreBrightness] / 100);
        return new HazeEnhancer(veil, clearing, relighting, new NoisyGain(scene.Source.Bounds));
    }

    private protected override void Forget() => veil = null;

    /// <summary>Null if nothing is visible.</summary>
    private static Veil? Measure(Scene scene)
    {
        var thumbnail = new Thumbnail(scene, Frame.Inside(scene));
        Vector4[] cells = thumbnail.Square(ToneGrid.Side);
        return Array.Exists(cells, cell => cell.W > 0) ? new Veil(thumbnail, cells) : null;
    }
}
