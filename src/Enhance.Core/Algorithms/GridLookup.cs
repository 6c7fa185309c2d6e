using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms;

/// <summary>Reads the gain at each pixel's place and tone, and any scale of colour at its tone.</summary>
internal sealed unsafe class GridLookup
{
    private const int Knots = ToneGrid.Knots, PerNode = 2 * Knots;

    private readonly Lattice lattice;
    private readonly bool hasColour;

    /// <summary>Curves as a line from each knot to the next: a table of their values at the first knot, then one of their slopes.</summary>
    private readonly float[] lines, colourLines = new float[PerNode];

    /// <param name="lattice">Where the nodes lie.</param>
    /// <param name="fillGains">Given a node, in reading order, sets the gain at each knot.</param>
    /// <param name="colour">The scale of colour at each knot.</param>
    [MethodImpl(HotLoop)]
    public GridLookup(Lattice lattice, Action<int, float[]> fillGains, float[]? colour = null)
    {
        (this.lattice, hasColour) = (lattice, colour is not null);
        lines = GC.AllocateUninitializedArray<float>(lattice.Nodes * lattice.Nodes * PerNode);
        if (colour is not null) ToLines(colour, colourLines);
        float[] gains = new float[Knots];
        for (int node = 0; node < lattice.Nodes * lattice.Nodes; node++)
        {
            fillGains(node, gains);
            ToLines(gains, lines.AsSpan(node * PerNode));
        }
    }

    /// <summary>Where each of a block's columns lies in the grid.</summary>
    [MethodImpl(HotLoop)]
    public Columns Locate(Block block)
    {
        Plane rows = block.NewPlane(halvings: 4);
        var columns = new Columns(rows, (int*)rows.Row(1), (int*)rows.Row(2));
        for (int x = block.Rect.Width - 1, end = x + 1; x >= 0; x--)
        {
            (columns.Node[x], columns.Share.Origin[x]) = lattice.Column(block.Rect.X + x);
            if (x + 1 < end && columns.Node[x] != columns.Node[x + 1]) end = x + 1;
            columns.End[x] = end;
        }

        return columns;
    }

    /// <summary>For each position on the tone scale in some of a block's rows, sets the gain and the scale of colour.</summary>
    [MethodImpl(HotLoop)]
    public void Apply(Block block, Columns columns, PixelRect rows, Plane tones, Plane gains, Plane colours = default)
    {
        // The lines of the node to the left, and their change to the node to the right.
        float* left = stackalloc float[2 * PerNode], change = left + PerNode;
        (bool coloured, int nodes) = (hasColour, lattice.Nodes);
        fixed (float* all = lines, colour = colourLines)
        {
            for (int y = rows.Y; y < rows.Bottom; y++)
            {
                (int row, float down) = lattice.Row(block.Rect.Y + y);
                for (int start = 0; start < rows.Width; start = columns.End[start])
                {
                    float* above = all + (row * nodes + columns.Node[start]) * PerNode, below = above + nodes * PerNode;
                    for (int i = 0; i < PerNode; i += Floats.Count)
                    {
                        Floats here = Lerp(Floats.Load(above + i), Floats.Load(below + i), All(down));
                        here.Store(left + i);
                        (Lerp(Floats.Load(above + PerNode + i), Floats.Load(below + PerNode + i), All(down)) - here).Store(change + i);
                    }

                    // The last vector runs into the next node's pixels, which are set again after it.
                    for (nint x = start, end = columns.End[start], i = y * Plane.Stride + x; x < end; x += Floats.Count, i += Floats.Count)
                    {
                        Floats position = tones[i];
                        Ints knot = Truncate(position);
                        gains[i] = MulAdd(Along(change, knot, position), columns.Share[x], Along(left, knot, position));
                        if (coloured) colours[i] = Along(colour, knot, position);
                    }
                }
            }
        }
    }

    [MethodImpl(Inline)]
    private static Floats Along(float* lines, Ints knot, Floats position) =>
        MulAdd(Shuffles.Pick(lines + Knots, knot), position, Shuffles.Pick(lines, knot));

    [MethodImpl(Inline)]
    private static void ToLines(float[] values, Span<float> lines)
    {
        for (int knot = 0; knot < Knots; knot++)
        {
            float slope = values[Math.Min(knot + 1, Knots - 1)] - values[knot];
            (lines[knot], lines[Knots + knot]) = (values[knot] - slope * knot, slope);
        }
    }

    /// <summary>For each column: the node to its left, how far it is towards the next, and the first column past that one.</summary>
    public readonly struct Columns(Plane share, int* node, int* end)
    {
        public readonly Plane Share = share;
        public readonly int* Node = node, End = end;
    }
}
