using Enhance.Core.Pixels;

namespace Enhance.Core;

/// <summary>
/// Rows of 8-bit blue, green, red and straight alpha in memory that someone else owns and keeps in place.
/// The core holds a view only for the length of the call that receives it.
/// </summary>
public readonly unsafe struct BgraView
{
    public const int BytesPerPixel = 4;

    /// <param name="firstRow">The address of the top left pixel.</param>
    /// <param name="width">Pixels in a row.</param>
    /// <param name="height">Rows.</param>
    /// <param name="stride">Bytes from one row to the next; negative for a bottom-up bitmap.</param>
    public BgraView(nint firstRow, int width, int height, nint stride)
    {
        StridedMemory.Validate(firstRow, width, height, stride, BytesPerPixel);
        (FirstRow, Width, Height, Stride) = (firstRow, width, height, stride);
    }

    public nint FirstRow { get; }

    public int Width { get; }

    public int Height { get; }

    public nint Stride { get; }

    public PixelRect Bounds => new(0, 0, Width, Height);

    /// <summary>The bytes of one row, without its padding.</summary>
    public Span<byte> Row(int y)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)y, (uint)Height, nameof(y));
        return new Span<byte>(Address(0, y), Width * BytesPerPixel);
    }

    public BgraView Slice(PixelRect rect) => Bounds.Contains(rect)
        ? new BgraView((nint)Address(rect.X, rect.Y), rect.Width, rect.Height, Stride)
        : throw new ArgumentOutOfRangeException(nameof(rect), $"{rect} is not inside the {Width}x{Height} image.");

    public void CopyTo(BgraView destination)
    {
        destination.RequireSize(Width, Height, nameof(destination));
        for (int y = 0; y < Height; y++) Row(y).CopyTo(destination.Row(y));
    }

    internal uint* Address(int x, int y) => (uint*)(FirstRow + y * Stride) + x;

    internal void RequireSize(int width, int height, string name)
    {
        if (Width != width || Height != height)
            throw new ArgumentException($"The {name} is {Width}x{Height}, but must be {width}x{height}.", name);
    }
}
