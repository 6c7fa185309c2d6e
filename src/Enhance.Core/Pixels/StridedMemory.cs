namespace Enhance.Core.Pixels;

internal static class StridedMemory
{
    public static void Validate(nint firstRow, int width, int height, nint stride, int bytesPerPixel)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(width);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(width, int.MaxValue / bytesPerPixel);
        ArgumentOutOfRangeException.ThrowIfNegative(height);
        if (width == 0 || height == 0) return;
        if (firstRow == 0) throw new ArgumentNullException(nameof(firstRow));
        if (Math.Abs(stride) < width * bytesPerPixel)
            throw new ArgumentOutOfRangeException(nameof(stride), $"A stride of {stride} bytes cannot hold {width} pixels.");
    }
}
