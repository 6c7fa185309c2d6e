using System.Drawing;

namespace Enhance.SimulatedHost;

/// <summary>Rows of pixels in memory that someone else keeps in place.</summary>
public readonly record struct PixelBuffer(nint FirstRow, int Width, int Height, int Stride)
{
    internal Rectangle Bounds => new(0, 0, Width, Height);

    internal PixelBuffer Slice(Rectangle rect, int bytesPerPixel) => !rect.Size.IsEmpty && Bounds.Contains(rect)
        ? new PixelBuffer(FirstRow + (nint)rect.Y * Stride + rect.X * bytesPerPixel, rect.Width, rect.Height, Stride)
        : throw new HostFaultException($"{rect} is empty or not inside the {Width}x{Height} bitmap.");
}
