using Enhance.Core.Engine;
using Enhance.Core.Noise;
using Enhance.Core.Parameters;
using Enhance.Core.Pixels;

namespace Enhance.Core;

/// <summary>
/// What one method has learnt about one image and selection. Keep it while settings change, so that only the
/// affected part is worked out again. It owns all scratch memory, and holds no pointer to the image.
/// </summary>
public abstract class Analysis : IDisposable
{
    private readonly Method method;
    private readonly BlockPool blocks = new(typeof(Analysis));
    private readonly Lock gate = new();
    private (PixelRect Image, PixelFormat Format, PixelRect Selection)? subject;
    private NoiseProfile? noise;
    private bool disposed;

    private protected Analysis(Method method) => this.method = method;

    internal long NativeBytes => blocks.IdleBytes;

    /// <summary>Every call must pass the same pixels and selection. A cancelled call keeps nothing unfinished.</summary>
    public Renderer CreateRenderer(BgraView source, Settings settings, Selection? selection = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(settings);
        if (settings.Method != method) throw new ArgumentException($"These settings are for {settings.Method.Id}, not {method.Id}.", nameof(settings));
        var scene = new Scene(source, selection ?? new Selection(source.Bounds), blocks, cancellationToken);
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(disposed, this);
            cancellationToken.ThrowIfCancellationRequested();
            if ((subject ??= (source.Bounds, source.Format, scene.Bounds)) != (source.Bounds, source.Format, scene.Bounds))
                throw new ArgumentException("An analysis serves one image, depth, encoding and selection; create another for this one.", nameof(source));

            float amount = settings[SharedParameters.Amount] / 100;
            bool hasWork = amount > 0 && !scene.Bounds.IsEmpty;
            IEnhancer? enhancer = hasWork ? CreateEnhancer(scene, settings) : null;
            NoiseReducer? noiseReducer = enhancer is null ? null : NoiseReducer.For(
                enhancer, settings[SharedParameters.NoiseReduction] / 100,
                () => noise ??= NoiseProfile.Measure(scene with { Bounds = AreaWithNoise(scene) }));
            return new Renderer(source, scene.Bounds, noiseReducer, enhancer, amount, blocks)
            {
                Warning = hasWork ? WarningFor(scene, settings) : null,
            };
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            disposed = true;
            blocks.Dispose();
            Forget();
        }

        GC.SuppressFinalize(this);
    }

    /// <summary>Up to its default, noise reduction acts only where something is lifted.</summary>
    private protected static bool CleansAllTones(Settings settings) =>
        settings[SharedParameters.NoiseReduction] > SharedParameters.NoiseReduction.Default;

    /// <summary>Null leaves the image as it is.</summary>
    private protected abstract IEnhancer? CreateEnhancer(Scene scene, Settings settings);

    /// <inheritdoc cref="Renderer.Warning"/>
    private protected virtual string? WarningFor(Scene scene, Settings settings) => null;

    /// <summary>Where noise is measured: within the scene's bounds, and the same for all settings.</summary>
    private protected virtual PixelRect AreaWithNoise(Scene scene) => scene.Bounds;

    /// <summary>Lets go of anything large.</summary>
    private protected virtual void Forget()
    {
    }
}
