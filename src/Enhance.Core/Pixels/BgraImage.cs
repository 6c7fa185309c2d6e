using System.Runtime.InteropServices;

namespace Enhance.Core;

/// <summary>An image in native memory, so it may exceed 2 GiB. Its pixels start undefined; rows have no padding.</summary>
public sealed unsafe class BgraImage : IDisposable
{
    private readonly BgraView view;
    private nint memory;

    public BgraImage(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(width);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(width, int.MaxValue / BgraView.BytesPerPixel);
        ArgumentOutOfRangeException.ThrowIfNegative(height);
        int stride = width * BgraView.BytesPerPixel;
        memory = (nint)NativeMemory.Alloc((nuint)height, (nuint)stride);
        view = new BgraView(memory, width, height, stride);
    }

    public int Width => view.Width;

    public int Height => view.Height;

    /// <summary>Valid until disposal. There is no finalizer, which could free the pixels under a view still in use.</summary>
    public BgraView View => memory != 0 ? view : throw new ObjectDisposedException(nameof(BgraImage));

    public void Dispose() => NativeMemory.Free((void*)Interlocked.Exchange(ref memory, 0));
}
