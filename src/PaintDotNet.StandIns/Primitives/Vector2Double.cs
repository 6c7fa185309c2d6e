namespace PaintDotNet.Rendering;

public struct Vector2Double(double x, double y)
{
    public double X { get; set; } = x;

    public double Y { get; set; } = y;
}
