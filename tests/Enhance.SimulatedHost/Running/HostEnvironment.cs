using System.Collections.Concurrent;
using System.Drawing;
using PaintDotNet;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.Rendering;

namespace Enhance.SimulatedHost;

/// <summary>The layer and selection that an effect sees, and the count of its locks on them.</summary>
internal sealed class HostEnvironment(PixelBuffer source, SelectionMask? selection, Document? document) : IBitmapEffectEnvironment, IBitmapEffectSelectionInfo
{
    /// <summary>Paint.NET 5.1 counts a lock's bytes in 32 bits.</summary>
    private const long MostBytesInALock = uint.MaxValue;

    private readonly Lazy<SelectionMask> mask = new(() => selection ?? SelectionMask.Box(source.Width, source.Height, source.Bounds));
    private int openLocks;
    private int openSources;

    /// <summary>May change whenever no lock is open.</summary>
    public PixelBuffer Source { get; set; } = source;

    /// <summary>Runs as each lock is taken: the one moment at which the host knows that the effect is at work.</summary>
    public Action? Locking { get; set; }

    public ConcurrentQueue<Rectangle> MaskLocks { get; } = [];

    public int OpenLocks => Volatile.Read(ref openLocks);

    public bool IsSourceOpen => Volatile.Read(ref openSources) > 0;

    public Rectangle SelectionBounds { get; } = selection?.Bounds ?? source.Bounds;

    public IBitmapEffectDocumentInfo Document => document ?? SimulatedHost.Document.WithoutContext;

    public IBitmapEffectSelectionInfo Selection => this;

    public IEffectInputBitmap<ColorAlpha8> MaskBitmap => new InputBitmap<ColorAlpha8>(this, () => mask.Value.Buffer, locked: MaskLocks.Enqueue);

    public RectInt32 RenderBounds => ToRect(SelectionBounds);

    /// <summary>Even one rectangle may come in pieces.</summary>
    public IReadOnlyList<RectInt32> RenderScans => [.. (selection?.Scans ?? Tiling.Strips.Cut(SelectionBounds)).Select(ToRect)];

    public IBitmapEffectOutput CreateOutput(Rectangle tile, PixelBuffer pixels) => new Output(this, ToRect(tile), pixels);

    IEffectInputBitmap<ColorBgra32> IEffectEnvironment.OpenSource()
    {
        Interlocked.Increment(ref openSources);
        return new InputBitmap<ColorBgra32>(this, () => Source, () => Interlocked.Decrement(ref openSources));
    }

    private static RectInt32 ToRect(Rectangle rect) => new(rect.X, rect.Y, rect.Width, rect.Height);

    private BitmapLock<TPixel> Lock<TPixel>(PixelBuffer pixels)
        where TPixel : unmanaged, INaturalPixelInfo
    {
        if ((long)pixels.Stride * pixels.Height > MostBytesInALock) throw new OverflowException();
        Locking?.Invoke();
        Interlocked.Increment(ref openLocks);
        return new BitmapLock<TPixel>(this, pixels);
    }

    private sealed class Output(HostEnvironment host, RectInt32 bounds, PixelBuffer pixels) : IBitmapEffectOutput
    {
        public RectInt32 Bounds => bounds;

        IBitmapLock<ColorBgra32> IBitmapEffectOutput.LockTile() => host.Lock<ColorBgra32>(pixels);
    }

    private sealed unsafe class InputBitmap<TPixel>(HostEnvironment host, Func<PixelBuffer> pixels, Action? closed = null, Action<Rectangle>? locked = null)
        : IEffectInputBitmap<TPixel>
        where TPixel : unmanaged, INaturalPixelInfo
    {
        private bool disposed;

        public SizeInt32 Size => new(pixels().Width, pixels().Height);

        public IBitmapLock<TPixel> Lock(RectInt32 rect)
        {
            ObjectDisposedException.ThrowIf(disposed, this);
            var area = new Rectangle(rect.X, rect.Y, rect.Width, rect.Height);
            locked?.Invoke(area);
            return host.Lock<TPixel>(pixels().Slice(area, sizeof(TPixel)));
        }

        public void Dispose()
        {
            if (!disposed) closed?.Invoke();
            disposed = true;
        }
    }

    private sealed unsafe class BitmapLock<TPixel>(HostEnvironment host, PixelBuffer pixels) : IBitmapLock<TPixel>
        where TPixel : unmanaged, INaturalPixelInfo
    {
        private bool disposed;

        RegionPtr<TPixel> IBitmapLock<TPixel>.Region => disposed
            ? throw new ObjectDisposedException(nameof(IBitmapLock<TPixel>))
            : new RegionPtr<TPixel>((TPixel*)pixels.FirstRow, pixels.Width, pixels.Height, pixels.Stride);

        public void Dispose()
        {
            if (!disposed) Interlocked.Decrement(ref host.openLocks);
            disposed = true;
        }
    }
}
