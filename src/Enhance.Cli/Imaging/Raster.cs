using System.Runtime.InteropServices;
using NetVips;

namespace Enhance.Cli.Imaging;

/// <summary>Pixels in native memory, laid out as files have them: grey or RGB, with or without alpha.</summary>
internal sealed unsafe class Raster : IDisposable
{
    private readonly int width, height, bands, pixelBytes;
    private readonly RowConverter converter;
    private nint memory;

    public Raster(int width, int height, int bands, BitDepth depth)
    {
        (this.width, this.height, this.bands, Depth, pixelBytes, converter) = (width, height, bands, depth, bands * (int)depth / 8, new RowConverter(bands, depth));
        memory = (nint)NativeMemory.Alloc(checked((nuint)Length));
        HugePages.Prefer(memory, Length);
    }

    public BitDepth Depth { get; }

    public long Length => (long)width * height * pixelBytes;

    /// <summary>The first rows for libvips to read, not a copy.</summary>
    public Image AsImage(int rows) =>
        Image.NewFromMemory(memory, (ulong)Length, width, rows, bands, Depth == BitDepth.Eight ? Enums.BandFormat.Uchar : Enums.BandFormat.Ushort);

    public void Set(int left, int top, BgraView pixels)
    {
        ObjectDisposedException.ThrowIf(memory == 0, this);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(top + pixels.Height, height);
        for (int y = 0; y < pixels.Height; y++)
        {
            var row = new Span<byte>((byte*)memory + (long)(top + y) * width * pixelBytes, width * pixelBytes);
            converter.FromBgra(pixels.Row(y), row.Slice(left * pixelBytes, pixels.Width * pixelBytes));
        }
    }

    public void Dispose() => NativeMemory.Free((void*)Interlocked.Exchange(ref memory, 0));
}
