namespace Enhance.Core;

/// <summary>Alpha-weighted luma at a quarter of the size or less, from which wide surrounds cost no more than narrow ones.</summary>
internal sealed class LumaPyramid
{
    public const int FinestShift = 2;

    private const int CoarsestFirstShift = 3;

    private readonly List<(ReducedPlane Sum, ReducedPlane Weight)> levels = [];
    private readonly PixelRect area;
    private readonly int firstShift;

    /// <summary>Covers an area of the image at the level <paramref name="shift"/> and all coarser ones.</summary>
    public LumaPyramid(Scene scene, PixelRect area, int shift)
    {
        (this.area, firstShift) = (area, Math.Min(shift, CoarsestFirstShift));
        PixelRect cells = area.Cells(firstShift);
        ReducedPlane sum = new(cells, firstShift), weight = new(cells, firstShift);
        ForEachTile(scene, cells, Block.Width >> firstShift, (block, tile) =>
        {
            block.Load(scene.Source, tile.Pixels(firstShift), 0);
            Plane luma = LumaKernel.Of(block, 0);
            if (block.IsOpaque)
            {
                weight.Fill(tile, 1);
            }
            else
            {
                block.Run(new ProductKernel(luma, block.Weight, luma));
                weight.CopyFrom(Reduce(block, block.Weight), tile);
            }

            sum.CopyFrom(Reduce(block, luma), tile);
        });
        levels.Add((sum, weight));
    }

    public bool Covers(PixelRect pixels, int shift) => area.Contains(pixels) && shift >= firstShift;

    /// <summary>The weighted Gaussian mean at one level, over the cells needed to enlarge it across the selection.</summary>
    public ReducedPlane Blur(Scene scene, int shift, Gaussian gaussian)
    {
        while (levels.Count <= shift - firstShift) levels.Add((Halve(scene, levels[^1].Sum), Halve(scene, levels[^1].Weight)));
        (ReducedPlane sum, ReducedPlane weight) = levels[shift - firstShift];
        var mean = new ReducedPlane(Enlargement.CellsFor(scene.Bounds, shift), shift);
        ForEachTile(scene, mean.Cells, Block.Width, (block, tile) =>
        {
            Plane sums = block.NewPlane(), weights = block.NewPlane(), across = block.NewPlane();
            PixelRect area = tile.RelativeTo(tile);
            sum.CopyTo(sums, tile, gaussian.Radius);
            weight.CopyTo(weights, tile, gaussian.Radius);
            gaussian.Blur(area, sums, across, sums);
            gaussian.Blur(area, weights, across, weights);
            PlaneLoop.Run(area, new QuotientKernel(sums, weights));
            mean.CopyFrom(sums, tile);
        });
        return mean;
    }

    private Plane Reduce(Block block, Plane plane)
    {
        Plane other = block.NewPlane();
        for (int shift = 1; shift <= firstShift; shift++)
        {
            Halving.Run(block.Area().Cells(shift), plane, other);
            (plane, other) = (other, plane);
        }

        return plane;
    }

    private static ReducedPlane Halve(Scene scene, ReducedPlane full)
    {
        var half = new ReducedPlane(full.Cells.Cells(1), full.Shift + 1);
        ForEachTile(scene, half.Cells, Block.Width / 2, (block, tile) =>
        {
            Plane from = block.NewPlane(), to = block.NewPlane();
            full.CopyTo(from, tile.Pixels(1), 0);
            Halving.Run(tile.RelativeTo(tile), from, to);
            half.CopyFrom(to, tile);
        });
        return half;
    }

    private static void ForEachTile(Scene scene, PixelRect cells, int size, Action<Block, PixelRect> work)
    {
        var bands = new Tiling(cells, 4 * Block.Width, size * Block.Height / Block.Width);
        scene.ForEach(bands.Count, band =>
        {
            using BlockPool.Lease lease = scene.Blocks.Rent();
            var tiles = new Tiling(bands[band], size, Block.Height);
            for (int i = 0; i < tiles.Count; i++)
            {
                lease.Block.Reset();
                work(lease.Block, tiles[i]);
            }
        });
    }
}
