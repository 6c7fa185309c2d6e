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
    private readonly Cleaning cleaning = new();
    private readonly Lock gate = new();
    private (PixelRect Image, PixelFormat Format, PixelRect Selection)? subject;
    private bool disposed;

    private protected Analysis(Method method) => this.method = method;

    /// <summary>
    /// Set this if each part of the image will be rendered only once, in rows from the top. The noise that was removed is then not kept
    /// for other settings, which saves up to 200 MB. It applies to the renderers that are created afterwards, and changes no pixel.
    /// </summary>
    public bool RendersOnce { get; set; }

    internal long NativeBytes => blocks.IdleBytes + cleaning.NativeBytes;

    internal long TilesCleaned => cleaning.TilesCleaned;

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
            if (amount == 0 || scene.Bounds.IsEmpty) return new Renderer(source, scene.Bounds, null, null, amount, blocks);

            Enhancement enhancement = CreateEnhancement(scene, settings);
            var order = new CleaningOrder(
                settings[SharedParameters.NoiseReduction] / 100, settings.IsOn(SharedParameters.FastNoiseReduction), RendersOnce);
            ICleaner? cleaner = cleaning.For(scene, () => Subject(scene), enhancement.Noise, order);
            IEnhancer? enhancer = cleaner is null && enhancement.OnlyCleans ? null : enhancement.Enhancer;
            PixelRect changed = scene.Bounds.Intersect(enhancement.Reach ?? scene.Bounds);
            return new Renderer(source, changed, cleaner, enhancer, amount, blocks) { Warning = WarningFor(scene, settings) };
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            disposed = true;
            blocks.Dispose();
            cleaning.Dispose();
            Forget();
        }

        GC.SuppressFinalize(this);
    }

    private protected abstract Enhancement CreateEnhancement(Scene scene, Settings settings);

    /// <inheritdoc cref="Renderer.Warning"/>
    private protected virtual string? WarningFor(Scene scene, Settings settings) => null;

    /// <summary>The photo without any frame: within the scene's bounds, and the same for all settings.</summary>
    private protected virtual PixelRect Subject(Scene scene) => scene.Bounds;

    /// <summary>Lets go of anything large.</summary>
    private protected virtual void Forget()
    {
    }
}
