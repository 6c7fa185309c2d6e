using System.Drawing;

namespace Enhance.SimulatedHost;

/// <summary>The size of the pieces that a render is cut into.</summary>
public readonly record struct Tiling(int Width, int Height)
{
    public static Tiling Squares => new(128, 128);

    public static Tiling Strips => new(int.MaxValue, 16);

    public static Tiling Whole => new(int.MaxValue, int.MaxValue);

    internal Rectangle[] Cut(Rectangle bounds)
    {
        List<Rectangle> tiles = [];
        int width = Math.Min(Width, bounds.Width), height = Math.Min(Height, bounds.Height);
        for (int y = bounds.Top; y < bounds.Bottom; y += height)
        {
            for (int x = bounds.Left; x < bounds.Right; x += width) tiles.Add(Rectangle.Intersect(new Rectangle(x, y, width, height), bounds));
        }

        return [.. tiles];
    }
}
