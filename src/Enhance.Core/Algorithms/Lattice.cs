namespace Enhance.Core.Algorithms;

/// <summary>A square of nodes, stretched over a rectangle.</summary>
/// <param name="Bounds">The rectangle.</param>
/// <param name="Nodes">Along each side.</param>
/// <param name="Inset">How far the outer nodes lie inside the edges, in steps between nodes.</param>
internal readonly record struct Lattice(PixelRect Bounds, int Nodes, float Inset = 0)
{
    /// <summary>The node to the left of a pixel, and how far that is towards the next.</summary>
    [MethodImpl(Inline)]
    public (int Node, float Share) Column(int x) => Locate(x - Bounds.X, Bounds.Width);

    [MethodImpl(Inline)]
    public (int Node, float Share) Row(int y) => Locate(y - Bounds.Y, Bounds.Height);

    [MethodImpl(Inline)]
    private (int Node, float Share) Locate(int pixel, int length)
    {
        float position = Math.Clamp((pixel + 0.5f) / length * (Nodes - 1 + 2 * Inset) - Inset, 0, Nodes - 1);
        int node = Math.Min(float.ConvertToIntegerNative<int>(position), Nodes - 2);
        return (node, position - node);
    }
}
