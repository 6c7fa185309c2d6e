using CommunityToolkit.HighPerformance;

namespace Enhance.Core.Filters;

/// <summary>
/// One value for each square cell of 2^Shift pixels, over part of the image. The memory is managed,
/// because a renderer may still be reading it after a slider has made the analysis replace it.
/// </summary>
internal sealed unsafe class ReducedPlane(PixelRect cells, int shift)
{
    private readonly float[] values = GC.AllocateUninitializedArray<float>(checked((int)cells.Area));

    public PixelRect Cells => cells;

    public int Shift => shift;

    public Span2D<float> Values => new(values, cells.Height, cells.Width);

    /// <summary>Copies the cells of a tile and its margin to a plane whose origin is the tile's; cells that it lacks are 0.</summary>
    public void CopyTo(Plane plane, PixelRect tile, int margin)
    {
        PixelRect wanted = tile.Inflate(margin), present = wanted.Intersect(cells);
        if (present != wanted) Part(plane, wanted.RelativeTo(tile)).Clear();
        if (!present.IsEmpty) Part(present).CopyTo(Part(plane, present.RelativeTo(tile)));
    }

    public void CopyFrom(Plane plane, PixelRect tile) => Part(plane, tile.RelativeTo(tile)).CopyTo(Part(tile));

    public void Fill(PixelRect tile, float value) => Part(tile).Fill(value);

    private static Span2D<float> Part(Plane plane, PixelRect area) => new(plane.Row(area.Y) + area.X, area.Height, area.Width, Plane.Stride - area.Width);

    private Span2D<float> Part(PixelRect area) => Values.Slice(area.Y - cells.Y, area.X - cells.X, area.Height, area.Width);
}
