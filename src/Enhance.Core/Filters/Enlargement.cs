using CommunityToolkit.HighPerformance;
using Enhance.Core.Engine;

namespace Enhance.Core.Filters;

/// <summary>Bilinear interpolation from the centres of a reduced plane's cells to a block's pixels.</summary>
internal static class Enlargement
{
    /// <summary>The cells that interpolation reads for these pixels.</summary>
    public static PixelRect CellsFor(PixelRect pixels, int shift) => pixels.Cells(shift).Inflate(1);

    [MethodImpl(HotLoop)]
    public static Plane Run(Block block, ReducedPlane reduced)
    {
        Plane result = block.NewPlane();
        using ScratchArena.Scope scope = block.Temporaries();
        Plane rows = block.NewPlane();
        PixelRect rect = block.Rect;
        int shift = reduced.Shift, size = 1 << shift;
        int top = (rect.Y - size / 2) >> shift, bottom = ((rect.Bottom - 1 - size / 2) >> shift) + 1;
        Span2D<float> values = reduced.Values;
        for (int cell = top; cell <= bottom; cell++)
            WidenRow(values.GetRowSpan(cell - reduced.Cells.Y), reduced.Cells.X, shift, rect.X, rect.Width, rows.From(0, cell - top));

        for (int y = 0; y < rect.Height; y++)
        {
            int fromCentre = rect.Y + y - size / 2;
            nint above = ((fromCentre >> shift) - top) * Plane.Stride;
            Floats share = All(((fromCentre & (size - 1)) + 0.5f) / size);
            for (nint x = 0; x < rect.Width; x += Floats.Count) result[y * Plane.Stride + x] = Lerp(rows[above + x], rows[above + Plane.Stride + x], share);
        }

        return result;
    }

    /// <summary>Interpolates along one row, in runs that never straddle a cell's centre; it may write a vector beyond each end.</summary>
    [MethodImpl(HotLoop)]
    private static void WidenRow(ReadOnlySpan<float> cells, int firstCell, int shift, int left, int width, Plane row)
    {
        int size = 1 << shift, start = left - size / 2, run = Math.Min(size, Floats.Count);
        Floats centres = Floats.Load([0.5f, 1.5f, 2.5f, 3.5f, 4.5f, 5.5f, 6.5f, 7.5f, 8.5f, 9.5f, 10.5f, 11.5f, 12.5f, 13.5f, 14.5f, 15.5f]);
        float perPixel = 1f / size;
        for (int x = start & -run; x < start + width; x += run)
        {
            int cell = (x >> shift) - firstCell;
            row[x - start] = MulAdd(centres + (x & (size - 1)), (cells[cell + 1] - cells[cell]) * perPixel, cells[cell]);
        }
    }
}
