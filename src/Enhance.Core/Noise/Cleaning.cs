using Enhance.Core.Engine;
using Enhance.Core.Noise.Fast;
using Enhance.Core.Noise.Learned;

namespace Enhance.Core.Noise;

/// <summary>What the user asks of noise reduction.</summary>
/// <param name="Strength">0 is off, 1 suits the photo, and 2 is the most.</param>
/// <param name="IsFast">Whether the fast remover is to do it.</param>
/// <param name="RendersOnce">Whether each part of the picture is wanted only once.</param>
internal readonly record struct CleaningOrder(float Strength, bool IsFast, bool RendersOnce);

/// <summary>What is known of one picture's noise. None of it depends on the look, so it outlasts a slider move.</summary>
internal sealed class Cleaning : IDisposable
{
    private const float DarkGrey = 24 * Rgb.PerLevel, GainThatShowsBands = 1.6f;

    private NoiseProfile? profile;
    private bool isGauged;
    private TileCache? tiles;

    public long NativeBytes => tiles?.NativeBytes ?? 0;

    public long TilesCleaned => tiles?.TilesCleaned ?? 0;

    /// <summary>Null if there is nothing to remove. Noise is measured within the subject, which must be the same in every call.</summary>
    public ICleaner? For(Scene scene, Func<PixelRect> subject, ShownNoise shown, CleaningOrder order)
    {
        if (order.Strength == 0 || (shown == ShownNoise.None && order.Strength <= 1)) return null;
        if (shown == ShownNoise.None) shown = ShownNoise.AsItIs;
        if (!order.IsFast && !isGauged)
        {
            tiles = NoiseReading.Take(scene with { Bounds = subject() }) is { } reading ? new TileCache(reading, scene) : null;
            isGauged = true;
        }

        // The fast remover also serves where the gauge has no whole sample, or sees no noise and yet a lift or the user calls for it.
        if (!order.IsFast && tiles is not null)
        {
            if (LearnedCleaner.For(tiles, scene.Source.Bounds, shown, order) is { } learned) return learned;
            if (order.Strength <= 1 && shown.At(DarkGrey) < GainThatShowsBands) return null;
        }

        NoiseStrength strength = shown.IsUnwanted
            ? NoiseStrength.Even(order.Strength)
            : NoiseStrength.For(shown.ForFastRemover(scene.Source.Bounds), order.Strength);
        return NoiseReducer.For(strength, () => profile ??= NoiseProfile.Measure(scene with { Bounds = subject() }));
    }

    public void Dispose() => tiles?.Dispose();
}
