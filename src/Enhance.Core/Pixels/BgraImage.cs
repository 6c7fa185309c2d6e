using System.Runtime.InteropServices;

namespace Enhance.Core;

/// <summary>An image in native memory, so it may exceed 2 GiB. Its pixels start undefined; rows have no padding.</summary>
public sealed unsafe class BgraImage : IDisposable
{
    private readonly BgraView view;
    private nint memory;

    public BgraImage(int width, int height)
        : this(width, height, BitDepth.Eight)
    {
    }

    /// <summary>An image whose view has this depth and encoding; null means sRGB.</summary>
    public BgraImage(int width, int height, BitDepth depth, ColourEncoding? encoding = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(width);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(width, int.MaxValue / BgraView.BytesPerPixelAt(depth));
        ArgumentOutOfRangeException.ThrowIfNegative(height);
        int stride = width * BgraView.BytesPerPixelAt(depth);
        memory = (nint)NativeMemory.Alloc((nuint)height, (nuint)stride);
        view = new BgraView(memory, width, height, stride, depth, encoding);
    }

    public int Width => view.Width;

    public int Height => view.Height;

    /// <summary>Valid until disposal. There is no finalizer, which could free the pixels under a view still in use.</summary>
    public BgraView View => memory != 0 ? view : throw new ObjectDisposedException(nameof(BgraImage));

    public void Dispose() => NativeMemory.Free((void*)Interlocked.Exchange(ref memory, 0));
}
