using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NetVips;

namespace Enhance.Cli.Imaging;

/// <summary>8-bit pixels in native memory, laid out as files have them: grey or RGB, with or without alpha.</summary>
internal sealed unsafe class Raster(int width, int height, int bands) : IDisposable
{
    /// <summary>Rows turned together: they make one cache line of each upright row.</summary>
    private const int StripHeight = 16;

    private nint memory = Allocate((long)width * height * bands);

    public int Width => width;

    public int Height => height;

    public int Bands => bands;

    /// <summary>The pixels for libvips to read or fill, not a copy.</summary>
    public Image AsImage() => Image.NewFromMemory(memory, (ulong)width * (ulong)height * (ulong)bands, width, height, bands, Enums.BandFormat.Uchar);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(int left, int top, BgraView pixels)
    {
        for (int y = 0; y < pixels.Height; y++) RowConverter.FromBgra(pixels.Row(y), Row(top + y).Slice(left * bands, pixels.Width * bands), bands);
    }

    /// <summary>Afterwards the raster has the upright shape, and is only room for a result.</summary>
    public void MoveUprightTo(BgraView view, Orientation orientation)
    {
        if (orientation.Flips) view = new BgraView(view.FirstRow + (view.Height - 1) * view.Stride, view.Width, view.Height, -view.Stride);
        Parallel.For(0, (height + StripHeight - 1) / StripHeight, strip =>
        {
            int top = strip * StripHeight, count = Math.Min(StripHeight, height - top);
            if (orientation.SwapsSides) CopyToColumns(top, count, view, orientation.Mirrors);
            else CopyToRows(top, count, view, orientation.Mirrors);
        });
        (width, height) = (view.Width, view.Height);
    }

    public void Dispose() => NativeMemory.Free((void*)Interlocked.Exchange(ref memory, 0));

    private static nint Allocate(long bytes)
    {
        nint memory = (nint)NativeMemory.Alloc(checked((nuint)bytes));
        HugePages.Prefer(memory, bytes);
        return memory;
    }

    private Span<byte> Row(int y)
    {
        ObjectDisposedException.ThrowIf(memory == 0, this);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)y, (uint)height);
        return new Span<byte>((byte*)memory + (long)y * width * bands, width * bands);
    }

    private void CopyToRows(int top, int count, BgraView target, bool mirror)
    {
        for (int y = top; y < top + count; y++)
        {
            RowConverter.ToBgra(Row(y), bands, target.Row(y));
            if (mirror) MemoryMarshal.Cast<byte, uint>(target.Row(y)).Reverse();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyToColumns(int top, int count, BgraView target, bool mirror)
    {
        const int run = 256;
        Span<uint> tile = stackalloc uint[StripHeight * run];
        for (int left = 0; left < width; left += run)
        {
            int length = Math.Min(run, width - left);
            for (int i = 0; i < count; i++)
                RowConverter.ToBgra(Row(top + (mirror ? count - 1 - i : i)).Slice(left * bands, length * bands), bands, MemoryMarshal.AsBytes(tile.Slice(i * run, length)));
            for (int x = 0; x < length; x++)
            {
                Span<uint> pixels = MemoryMarshal.Cast<byte, uint>(target.Row(left + x)).Slice(mirror ? height - top - count : top, count);
                for (int i = 0; i < pixels.Length; i++) pixels[i] = tile[i * run + x];
            }
        }
    }
}
