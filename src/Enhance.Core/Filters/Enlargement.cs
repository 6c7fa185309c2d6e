using CommunityToolkit.HighPerformance;
using Enhance.Core.Engine;

namespace Enhance.Core.Filters;

/// <summary>Bilinear interpolation from the centres of a reduced plane's cells, which are 4 pixels or more, to a block's pixels.</summary>
internal static unsafe class Enlargement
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
            WidenRow(values.GetRowSpan(cell - reduced.Cells.Y), reduced.Cells.X, shift, rect.X, rect.Width, rows.Row(cell - top));

        for (int y = 0; y < rect.Height; y++)
        {
            int fromCentre = rect.Y + y - size / 2;
            nint above = ((fromCentre >> shift) - top) * Plane.Stride;
            Floats share = All(((fromCentre & (size - 1)) + 0.5f) / size);
            for (nint x = 0; x < rect.Width; x += Floats.Count) result[y * Plane.Stride + x] = Lerp(rows[above + x], rows[above + Plane.Stride + x], share);
        }

        return result;
    }

    /// <summary>Interpolates along one row, in fours that never straddle a cell's centre; it may write 3 values beyond each end.</summary>
    [MethodImpl(HotLoop)]
    public static void WidenRow(ReadOnlySpan<float> cells, int firstCell, int shift, int left, int width, float* to)
    {
        int size = 1 << shift, start = left - size / 2;
        Vector4 centres = new(0.5f, 1.5f, 2.5f, 3.5f), perPixel = new(1f / size);
        for (int x = start & ~3; x < start + width; x += 4)
        {
            int cell = (x >> shift) - firstCell;
            Vector4 share = (centres + new Vector4(x & (size - 1))) * perPixel;
            *(Vector4*)(to + x - start) = new Vector4(cells[cell]) + new Vector4(cells[cell + 1] - cells[cell]) * share;
        }
    }
}
