using Enhance.Core.Engine;
using Enhance.Core.Engine.Formats;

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
            PixelRect pixels = tile.Pixels(FirstShift);
            if (Format.IsPacked(scene.Source) && scene.Source.Bounds.Contains(pixels) && pixels.Width == Block.Width)
            {
                Plane rows = block.NewPlane(FirstShift);
                if (MeanRows(scene.Source.Slice(pixels), rows))
                {
                    MeanColumns(rows, sum, tile);
                    weight.Fill(tile, 1);
                    return;
                }
            }

            block.Load(scene.Source, pixels, 0);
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
            Plane sums = block.NewPlane(), weights = block.NewPlane();
            sum.CopyTo(sums, tile, gaussian.Radius);
            weight.CopyTo(weights, tile, gaussian.Radius);
            PixelRect area = tile.RelativeTo(tile);
            block.Run(area, new MeanKernel(gaussian.Mean(block, area, sums, weights), sums));
            mean.CopyFrom(sums, tile);
        });
        return mean;
    }

    /// <summary>The mean luma of each 8 rows, straight from the image. Returns whether all is opaque; only then is it right.</summary>
    [MethodImpl(HotLoop)]
    private static unsafe bool MeanRows(BgraView pixels, Plane means)
    {
        const int rows = 1 << FirstShift;
        const float share = Rgb.PerLevel / rows;
        var common = new Ints(-1);
        nint stride = pixels.Stride;
        for (int y = 0; y < pixels.Height; y += rows)
        {
            for (int x = 0; x < Block.Width; x += Floats.Count)
            {
                Ints blueRed = new(0), green = blueRed;
                byte* at = (byte*)pixels.Address(x, y);
                for (int row = 0; row < rows; row++, at += stride)
                {
                    Prefetch.Line(at + 2 * rows * stride);
                    Ints bgra = Ints.Load((int*)at);
                    common &= bgra;
                    blueRed += bgra & 0xFF00FF;
                    green += bgra & 0xFF00;
                }

                means[y / rows * Plane.Stride + x] = MulAdd(
                    ToFloats(blueRed >>> 16), Rgb.RedInLuma * share, MulAdd(ToFloats(green >>> 8), Rgb.GreenInLuma * share, ToFloats(blueRed & 0xFFFF) * (Rgb.BlueInLuma * share)));
            }
        }

        return (common >>> 24).AllAre(255);
    }

    /// <summary>Then the mean of each 8 columns of those rows.</summary>
    [MethodImpl(HotLoop)]
    private static void MeanColumns(Plane rows, ReducedPlane means, PixelRect tile)
    {
        for (nint row = 0; row < tile.Height * Plane.Stride; row += Plane.Stride)
        {
            for (int width = Block.Width / 2; width >= tile.Width; width /= 2)
            {
                for (nint x = 0; x < width; x += Floats.Count) rows[row + x] = Halving.SumPairs(rows[row + 2 * x], rows[row + 2 * x + Floats.Count]) * 0.5f;
            }
        }

        means.CopyFrom(rows, tile);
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
