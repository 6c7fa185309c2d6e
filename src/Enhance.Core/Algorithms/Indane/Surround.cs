using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Algorithms.Indane;

/// <summary>The Gaussian mean of luma at one scale c: narrow ones are filtered in the block, at full or half size, and wide ones on a reduced plane during analysis.</summary>
internal sealed class Surround
{
    private const double WidestInBlock = 10, LeastSigmaInCells = 1.75;

    private readonly Gaussian gaussian;
    private readonly int shift;
    private ReducedPlane? reduced;

    /// <param name="scale">c, in pixels.</param>
    /// <param name="mayHalve">False for a narrow image, in which cells that stick out of it would shift too much of the mean.</param>
    public Surround(int scale, bool mayHalve)
    {
        Scale = scale;
        double sigma = scale / Math.Sqrt(2);
        if (sigma > WidestInBlock) shift = Math.Max((int)Math.Log2(sigma / LeastSigmaInCells), LumaPyramid.FirstShift);
        else if (mayHalve && sigma >= 2 * LeastSigmaInCells) shift = 1;

        // Averaging over a cell and interpolating between cells blur too, by about a twelfth and a sixth of a cell squared.
        if (shift > 0) sigma = Math.Sqrt(Math.Pow(sigma / (1 << shift), 2) - 0.25);
        gaussian = new Gaussian(sigma, (int)Math.Ceiling(IsInBlock ? Math.Min(4 * sigma, 2.8 * sigma + 2.0 / (1 + shift)) : 4 * sigma));
    }

    public int Scale { get; }

    /// <summary>How far it reads around a block.</summary>
    public int Margin => IsInBlock ? (gaussian.Radius + shift) << shift : 0;

    /// <summary>How far the pyramid must extend around the selection; 0 if it needs none.</summary>
    public int Reach => IsInBlock ? 0 : (gaussian.Radius + 2) << shift;

    private bool IsInBlock => shift <= 1;

    /// <summary>Does the part that belongs to analysis.</summary>
    public void Prepare(Scene scene, Func<LumaPyramid> pyramid)
    {
        if (!IsInBlock) reduced ??= pyramid().Blur(scene, shift, gaussian);
    }

    public Plane Mean(Block block, Plane luma)
    {
        if (reduced is not null) return Enlargement.Run(block, reduced);
        Plane mean = block.NewPlane();
        using ScratchArena.Scope scope = block.Temporaries();
        if (shift == 0) block.Run(new MeanKernel(gaussian.Mean(block, luma), mean));
        else MeanAtHalfSize(block, luma, mean);
        return mean;
    }

    private void MeanAtHalfSize(Block block, Plane luma, Plane mean)
    {
        // Cells are counted from the image's origin, not the block's, so that every tiling sees the same cells.
        int x = block.Rect.X & 1, y = block.Rect.Y & 1;
        var area = new PixelRect(x, y, block.Rect.Width, block.Rect.Height);
        PixelRect cells = Doubling.CellsFor(area), read = cells.Inflate(gaussian.Radius);
        Plane sums = block.NewPlane(1), weights = default, weighted = luma;
        if (!block.IsOpaque)
        {
            (weights, weighted) = (block.NewPlane(1), block.NewPlane());
            block.Run(new ProductKernel(luma, block.Weight, weighted), Margin);
            Halving.Run(read, block.Weight.From(-x, -y), weights);
        }

        Halving.Run(read, weighted.From(-x, -y), sums);
        block.Run(cells, new MeanKernel(gaussian.Mean(block, cells, sums, weights), sums));
        Doubling.Run(area, sums, mean.From(-x, -y));
    }
}
