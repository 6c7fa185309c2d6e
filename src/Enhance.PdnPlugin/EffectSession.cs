using Enhance.Core;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;

namespace Enhance.PdnPlugin;

/// <summary>One method at work on one layer and selection. Its analysis lasts through every slider move.</summary>
internal sealed class EffectSession(Method method, IBitmapEffectEnvironment environment) : IDisposable
{
    private readonly IEffectInputBitmap<ColorBgra32> source = environment.GetSourceBitmapBgra32();
    private readonly ColourEncoding encoding = environment.ReadEncoding();
    private readonly Analysis analysis = method.CreateAnalysis();
    private readonly Lock analysing = new();
    private Settings settings = method.Defaults;
    private volatile Renderer? renderer;

    /// <summary>Never called during a render. A switch of tabs comes here too, with the settings as they were.</summary>
    public void Change(Settings newSettings, CancellationToken cancellation)
    {
        if (method.Parameters.Any(parameter => newSettings[parameter.Id] != settings[parameter.Id])) renderer = null;
        settings = newSettings;
        Analyse(cancellation);
    }

    /// <summary>Called on many threads at once. If the last change was cancelled, this finishes it rather than show older settings.</summary>
    public void Render(PixelRect region, BgraView destination, CancellationToken cancellation)
    {
        Renderer current = renderer ?? Analyse(cancellation);
        using IBitmapLock<ColorBgra32> pixels = source.LockWhole();
        current.Render(pixels.AsView().WithEncoding(encoding), region, destination, cancellation);
    }

    public void Dispose()
    {
        analysis.Dispose();
        source.Dispose();
    }

    private Renderer Analyse(CancellationToken cancellation)
    {
        lock (analysing)
        {
            cancellation.ThrowIfCancellationRequested();
            return renderer ??= CreateRenderer(cancellation);
        }
    }

    private Renderer CreateRenderer(CancellationToken cancellation)
    {
        IEffectSelectionInfo selection = environment.Selection;
        PixelRect whole = source.WholeRect();
        PixelRect bounds = selection.RenderBounds.ToPixelRect().Intersect(whole);
        using IBitmapLock<ColorBgra32> pixels = source.LockWhole();

        // With nothing selected, the mask would cost a byte a pixel and say nothing.
        using IBitmapLock<ColorAlpha8>? mask = bounds.IsEmpty || selection.Covers(whole) ? null : selection.MaskBitmap.Lock(bounds);
        return analysis.CreateRenderer(pixels.AsView().WithEncoding(encoding), settings, mask?.AsSelection(bounds) ?? new Selection(bounds), cancellation);
    }
}
