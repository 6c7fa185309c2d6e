using Enhance.Core.Engine;

namespace Enhance.Core.Filters;

/// <summary>Alpha-weighted luma at an eighth of the size and below, from which wide surrounds cost no more than narrow ones.</summary>
internal sealed class LumaPyramid
{
    public const int FirstShift = 3;

    private readonly List<(ReducedPlane Sum, ReducedPlane Weight)> levels = [];

    public LumaPyramid(Scene scene, PixelRect area)
    {
        Area = area;
        PixelRect cells = area.Cells(FirstShift);
        ReducedPlane sum = new(cells, FirstShift), weight = new(cells, FirstShift);
        ForEachTile(scene, cells, Block.Width >> FirstShift, 0, (block, tile) =>
        {
            block.Load(scene.Source, tile.Pixels(FirstShift), 0);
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

    /// <summary>The pixels it covers.</summary>
    public PixelRect Area { get; }

    /// <summary>The weighted Gaussian mean at one level, over the cells needed to enlarge it across the selection.</summary>
    public ReducedPlane Blur(Scene scene, int shift, Gaussian gaussian)
    {
        while (levels.Count <= shift - FirstShift) levels.Add((Halve(scene, levels[^1].Sum), Halve(scene, levels[^1].Weight)));
        (ReducedPlane sum, ReducedPlane weight) = levels[shift - FirstShift];
        var mean = new ReducedPlane(Enlargement.CellsFor(scene.Bounds, shift), shift);
        ForEachTile(scene, mean.Cells, Block.Width, gaussian.Radius, (block, tile) =>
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

    private static Plane Reduce(Block block, Plane plane)
    {
        Plane other = block.NewPlane();
        for (int shift = 1; shift <= FirstShift; shift++)
        {
            Halving.Run(block.Area().Cells(shift), plane, other);
            (plane, other) = (other, plane);
        }

        return plane;
    }

    private static ReducedPlane Halve(Scene scene, ReducedPlane full)
    {
        var half = new ReducedPlane(full.Cells.Cells(1), full.Shift + 1);
        ForEachTile(scene, half.Cells, Block.Width / 2, 0, (block, tile) =>
        {
            Plane from = block.NewPlane(), to = block.NewPlane();
            full.CopyTo(from, tile.Pixels(1), 0);
            Halving.Run(tile.RelativeTo(tile), from, to);
            half.CopyFrom(to, tile);
        });
        return half;
    }

    private static void ForEachTile(Scene scene, PixelRect cells, int size, int margin, Action<Block, PixelRect> work)
    {
        var bands = new Tiling(cells, 4 * Block.Width, size * Block.Height / Block.Width);
        scene.ForEach(bands.Count, band =>
        {
            using BlockPool.Lease lease = scene.Blocks.Rent();
            var tiles = new Tiling(bands[band], size, Block.Height);
            for (int i = 0; i < tiles.Count; i++)
            {
                lease.Block.Reset(margin);
                work(lease.Block, tiles[i]);
            }
        });
    }
}
