using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>Reads a <see cref="GainGrid"/> at each pixel's place and tone.</summary>
internal sealed unsafe class GridLookup
{
    private const int Knots = Look.Knots, Table = Shuffles.TableLength, PerNode = 2 * Table;

    private readonly GainGrid grid;

    /// <summary>Each node's curve as a line from each knot to the next: a table of their values at the first knot, then one of their slopes.</summary>
    private readonly float[] lines;

    /// <param name="grid">The stops at each node and knot.</param>
    /// <param name="exposure">Stops to add everywhere.</param>
    public GridLookup(GainGrid grid, float exposure)
    {
        this.grid = grid;
        lines = new float[grid.Columns * grid.Rows * PerNode];
        for (int node = 0; node < grid.Columns * grid.Rows; node++)
        {
            ReadOnlySpan<float> gains = grid.Gains.AsSpan(node * Knots, Knots);
            for (int knot = 0; knot < Knots; knot++)
            {
                float slope = gains[Math.Min(knot + 1, Knots - 1)] - gains[knot];
                (lines[node * PerNode + knot], lines[node * PerNode + Table + knot]) = (exposure + gains[knot] - slope * knot, slope);
            }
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
            (columns.Node[x], columns.Share.Origin[x]) = Locate(block.Rect.X + x, grid.Bounds.X, grid.Bounds.Width, grid.Columns);
            if (x + 1 < end && columns.Node[x] != columns.Node[x + 1]) end = x + 1;
            columns.End[x] = end;
        }

        return columns;
    }

    /// <summary>Sets the gain of the odds, no longer in stops, for each tone in some of a block's rows.</summary>
    [MethodImpl(HotLoop)]
    public void Apply(Block block, Columns columns, PixelRect rows, Plane tones, Plane gains)
    {
        // The lines of the node to the left, and their change to the node to the right.
        float* left = stackalloc float[2 * PerNode], change = left + PerNode;
        fixed (float* all = lines)
        {
            for (int y = rows.Y; y < rows.Bottom; y++)
            {
                (int row, float down) = Locate(block.Rect.Y + y, grid.Bounds.Y, grid.Bounds.Height, grid.Rows);
                for (int start = 0; start < rows.Width; start = columns.End[start])
                {
                    float* above = all + (row * grid.Columns + columns.Node[start]) * PerNode, below = above + grid.Columns * PerNode;
                    for (int i = 0; i < PerNode; i += Floats.Count)
                    {
                        Floats here = Lerp(Floats.Load(above + i), Floats.Load(below + i), All(down));
                        here.Store(left + i);
                        (Lerp(Floats.Load(above + PerNode + i), Floats.Load(below + PerNode + i), All(down)) - here).Store(change + i);
                    }

                    // The last vector runs into the next node's pixels, which are set again after it.
                    for (nint x = start, end = columns.End[start], i = y * Plane.Stride + x; x < end; x += Floats.Count, i += Floats.Count)
                    {
                        Floats position = Clamp(MulAdd(tones[i], 1 / Look.KnotSpacing, -Look.FirstKnot / Look.KnotSpacing), Floats.Zero, All(Knots - 1));
                        Ints knot = Truncate(position);
                        Floats stops = MulAdd(Shuffles.Pick(left + Table, knot), position, Shuffles.Pick(left, knot));
                        Floats more = MulAdd(Shuffles.Pick(change + Table, knot), position, Shuffles.Pick(change, knot));
                        gains[i] = Exp2(MulAdd(more, columns.Share[x], stops));
                    }
                }
            }
        }
    }

    [MethodImpl(Inline)]
    private static (int Node, float Share) Locate(int pixel, int start, int length, int nodes)
    {
        float position = Math.Clamp(pixel - start + 0.5f, 0, length) / length * (nodes - 1);
        int node = Math.Min(float.ConvertToIntegerNative<int>(position), nodes - 2);
        return (node, position - node);
    }

    /// <summary>For each column: the node to its left, how far it is towards the next, and the first column that is past that one.</summary>
    public readonly struct Columns(Plane share, int* node, int* end)
    {
        public readonly Plane Share = share;
        public readonly int* Node = node, End = end;
    }
}
