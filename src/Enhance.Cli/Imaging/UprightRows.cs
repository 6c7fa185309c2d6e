using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Enhance.Cli.Metadata;

namespace Enhance.Cli.Imaging;

/// <summary>Puts a decoder's rows, as they come, into their places in the upright image.</summary>
internal sealed class UprightRows
{
    /// <summary>Rows turned together: they make a cache line of each upright row.</summary>
    private const int StripHeight = 16;

    private readonly BgraView target;
    private readonly Orientation orientation;
    private readonly RowConverter converter;
    private readonly int width, height, pixelBytes;
    private readonly byte[] strip;
    private int top, filled;

    public UprightRows(BgraView upright, int bands, Orientation orientation)
    {
        target = orientation.Flips ? new BgraView(upright.FirstRow + (upright.Height - 1) * upright.Stride, upright.Width, upright.Height, -upright.Stride, upright.Depth) : upright;
        (width, height) = orientation.SwapsSides ? (upright.Height, upright.Width) : (upright.Width, upright.Height);
        (this.orientation, converter, pixelBytes) = (orientation, new RowConverter(bands, upright.Depth), bands * (int)upright.Depth / 8);
        strip = new byte[checked((orientation.SwapsSides ? StripHeight : 1) * width * pixelBytes)];
    }

    /// <summary>Takes the next bytes, which need not be whole rows.</summary>
    public void Write(ReadOnlySpan<byte> bytes)
    {
        while (bytes.Length > 0)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(top, height);
            int rowBytes = width * pixelBytes, rows = Math.Min(strip.Length / rowBytes, height - top), count = Math.Min(bytes.Length, rows * rowBytes - filled);
            bytes[..count].CopyTo(strip.AsSpan(filled));
            bytes = bytes[count..];
            if ((filled += count) < rows * rowBytes) return;

            if (target.Depth == BitDepth.Eight) Place<uint>(rows);
            else Place<ulong>(rows);
            (top, filled) = (top + rows, 0);
        }
    }

    private void Place<TPixel>(int rows)
        where TPixel : unmanaged
    {
        if (orientation.SwapsSides)
        {
            PlaceAsColumns<TPixel>(rows, orientation.Mirrors);
            return;
        }

        converter.ToBgra(strip, target.Row(top));
        if (orientation.Mirrors) MemoryMarshal.Cast<byte, TPixel>(target.Row(top)).Reverse();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlaceAsColumns<TPixel>(int rows, bool mirror)
        where TPixel : unmanaged
    {
        const int run = 256;
        Span<TPixel> tile = stackalloc TPixel[StripHeight * run];
        for (int left = 0; left < width; left += run)
        {
            int length = Math.Min(run, width - left);
            for (int i = 0; i < rows; i++)
                converter.ToBgra(strip.AsSpan(((mirror ? rows - 1 - i : i) * width + left) * pixelBytes, length * pixelBytes), MemoryMarshal.AsBytes(tile.Slice(i * run, length)));
            for (int x = 0; x < length; x++)
            {
                Span<TPixel> pixels = MemoryMarshal.Cast<byte, TPixel>(target.Row(left + x)).Slice(mirror ? height - top - rows : top, rows);
                for (int i = 0; i < pixels.Length; i++) pixels[i] = tile[i * run + x];
            }
        }
    }
}
