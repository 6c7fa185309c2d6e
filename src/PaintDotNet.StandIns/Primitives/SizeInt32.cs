namespace PaintDotNet.Rendering;

public struct SizeInt32(int width, int height)
{
    public int Width { get; } = width;

    public int Height { get; } = height;
}
