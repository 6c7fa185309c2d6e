using Enhance.Core.Pixels;

namespace Enhance.Core;

/// <summary>
/// Rows of blue, green, red and straight alpha in memory that someone else owns and keeps in place: 8-bit sRGB unless stated.
/// The core holds a view only for the length of the call that receives it.
/// </summary>
public readonly unsafe struct BgraView
{
    /// <summary>At 8 bits.</summary>
    public const int BytesPerPixel = 4;

    private readonly ColourEncoding? encoding;
    private readonly bool deep;

    /// <param name="firstRow">The address of the top left pixel.</param>
    /// <param name="width">Pixels in a row.</param>
    /// <param name="height">Rows.</param>
    /// <param name="stride">Bytes from one row to the next; negative for a bottom-up bitmap.</param>
    public BgraView(nint firstRow, int width, int height, nint stride)
        : this(firstRow, width, height, stride, BitDepth.Eight)
    {
    }

    /// <summary>A view of 8 or 16 bits a channel. The stride is in bytes at either depth.</summary>
    public BgraView(nint firstRow, int width, int height, nint stride, BitDepth depth)
        : this(firstRow, width, height, stride, depth, null)
    {
    }

    internal BgraView(nint firstRow, int width, int height, nint stride, BitDepth depth, ColourEncoding? encoding)
    {
        StridedMemory.Validate(firstRow, width, height, stride, BytesPerPixelAt(depth));
        (FirstRow, Width, Height, Stride, deep, this.encoding) = (firstRow, width, height, stride, depth == BitDepth.Sixteen, encoding);
    }

    public nint FirstRow { get; }

    public int Width { get; }

    public int Height { get; }

    public nint Stride { get; }

    public PixelRect Bounds => new(0, 0, Width, Height);

    public BitDepth Depth => deep ? BitDepth.Sixteen : BitDepth.Eight;

    /// <summary>It matters only in a source: a result is written in its source's encoding.</summary>
    public ColourEncoding Encoding => encoding ?? ColourEncoding.Srgb;

    internal PixelFormat Format => new(Depth, Encoding.IsSrgb);

    internal int PixelBytes => deep ? 2 * BytesPerPixel : BytesPerPixel;

    public static int BytesPerPixelAt(BitDepth depth) => depth switch
    {
        BitDepth.Eight => BytesPerPixel,
        BitDepth.Sixteen => 2 * BytesPerPixel,
        _ => throw new ArgumentOutOfRangeException(nameof(depth), depth, "The depth must be 8 or 16 bits."),
    };

    /// <summary>The same pixels, taken to be in this encoding.</summary>
    public BgraView WithEncoding(ColourEncoding encoding)
    {
        ArgumentNullException.ThrowIfNull(encoding);
        return new BgraView(FirstRow, Width, Height, Stride, Depth, encoding);
    }

    /// <summary>The bytes of one row, without its padding.</summary>
    public Span<byte> Row(int y)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)y, (uint)Height, nameof(y));
        return new Span<byte>(Address(0, y), Width * PixelBytes);
    }

    public BgraView Slice(PixelRect rect) => Bounds.Contains(rect)
        ? new BgraView((nint)Address(rect.X, rect.Y), rect.Width, rect.Height, Stride, Depth, encoding)
        : throw new ArgumentOutOfRangeException(nameof(rect), $"{rect} is not inside the {Width}x{Height} image.");

    /// <summary>Copies the stored values, scaled to the destination's depth and rounded. It converts no colours.</summary>
    public void CopyTo(BgraView destination)
    {
        destination.RequireSize(Width, Height, nameof(destination));
        for (int y = 0; y < Height; y++) DepthChange.Copy(Row(y), destination.Row(y));
    }

    internal uint* Address(int x, int y) => (uint*)(FirstRow + y * Stride + (nint)x * PixelBytes);

    internal void RequireSize(int width, int height, string name)
    {
        if (Width != width || Height != height)
            throw new ArgumentException($"The {name} is {Width}x{Height}, but must be {width}x{height}.", name);
    }
}
