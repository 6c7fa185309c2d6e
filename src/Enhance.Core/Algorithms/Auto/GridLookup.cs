using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>Reads a <see cref="GainGrid"/> at each pixel's place and tone.</summary>
internal sealed unsafe class GridLookup
{
    private const int Knots = Look.Knots;

    private readonly GainGrid grid;

    /// <summary>Each curve as c0 + the sum of ck max(tone, knot k), which vectors can evaluate without a table look-up.</summary>
    private readonly float[] terms;

    public GridLookup(GainGrid grid)
    {
        this.grid = grid;
        terms = new float[grid.Gains.Length];
        for (int node = 0; node < terms.Length; node += Knots)
        {
            float slope = 0, constant = grid.Gains[node];
            for (int knot = 0; knot < Knots - 1; knot++)
            {
                float next = (grid.Gains[node + knot + 1] - grid.Gains[node + knot]) / Look.KnotSpacing;
                terms[node + knot + 1] = next - slope;
                constant -= (next - slope) * Look.ToneOf(knot);
                slope = next;
            }

            terms[node] = constant;
        }
    }

    /// <summary>Replaces each tone in the plane by its gain in stops.</summary>
    [MethodImpl(HotLoop)]
    public void Apply(Block block, Plane toneThenGain)
    {
        using ScratchArena.Scope scope = block.Temporaries();
        Plane curves = block.NewPlane();
        int loaded = -1;
        for (int y = 0; y < block.Rect.Height; y++)
        {
            (int row, float share) = Locate(block.Rect.Y + y, grid.Bounds.Y, grid.Bounds.Height, grid.Rows);
            if (row != loaded) Widen(block.Rect, loaded = row, curves);
            ApplyRow(curves, share, toneThenGain.From(0, y), block.Rect.Width);
        }
    }

    [MethodImpl(Inline)]
    private static (int Node, float Share) Locate(int pixel, int start, int length, int nodes)
    {
        float position = Math.Clamp((pixel - start + 0.5f) / length, 0, 1) * (nodes - 1);
        int node = Math.Min((int)position, nodes - 2);
        return (node, position - node);
    }

    [MethodImpl(HotLoop)]
    private static void ApplyRow(Plane curves, float share, Plane row, int width)
    {
        Floats down = All(share);
        for (nint x = 0; x < width; x += Floats.Count)
        {
            Floats tone = Min(row[x], Look.FirstKnot + (Knots - 1) * Look.KnotSpacing);
            Floats even = Term(curves, x, 0, down), odd = Floats.Zero, knot = All(Look.FirstKnot);
            for (int k = 1; k < Knots; k += 2)
            {
                odd = MulAdd(Term(curves, x, k, down), Max(tone, knot), odd);
                even = MulAdd(Term(curves, x, k + 1, down), Max(tone, knot + All(Look.KnotSpacing)), even);
                knot += All(2 * Look.KnotSpacing);
            }

            row[x] = even + odd;
        }
    }

    [MethodImpl(Inline)]
    private static Floats Term(Plane curves, nint x, nint k, Floats down) => MulAdd(curves[x + (2 * k + 1) * Plane.Stride], down, curves[x + 2 * k * Plane.Stride]);

    /// <summary>For each term, two rows across the block: its value at a row of nodes, and its change to the next row.</summary>
    [MethodImpl(HotLoop)]
    private void Widen(PixelRect rect, int row, Plane curves)
    {
        for (int x = 0; x < rect.Width; x++)
        {
            (int column, float share) = Locate(rect.X + x, grid.Bounds.X, grid.Bounds.Width, grid.Columns);
            int above = (row * grid.Columns + column) * Knots, below = above + grid.Columns * Knots;
            for (int k = 0; k < Knots; k++)
            {
                float upper = terms[above + k] + (terms[above + Knots + k] - terms[above + k]) * share;
                curves.Row(2 * k)[x] = upper;
                curves.Row(2 * k + 1)[x] = terms[below + k] + (terms[below + Knots + k] - terms[below + k]) * share - upper;
            }
        }
    }
}
