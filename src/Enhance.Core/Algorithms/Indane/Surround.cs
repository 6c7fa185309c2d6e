using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Algorithms.Indane;

/// <summary>The Gaussian mean of luma at one scale c: narrow ones are filtered in the block, wide ones on a reduced plane during analysis.</summary>
internal sealed class Surround
{
    private const double WidestInBlock = 10, LeastSigmaInCells = 1.75;

    private readonly Gaussian gaussian;
    private readonly int shift;
    private ReducedPlane? reduced;

    public Surround(int scale)
    {
        Scale = scale;
        double sigma = scale / Math.Sqrt(2);
        if (sigma > WidestInBlock)
        {
            shift = Math.Max((int)Math.Log2(sigma / LeastSigmaInCells), LumaPyramid.FirstShift);

            // Averaging over a cell and interpolating between cells blur too, by a twelfth and a sixth of a cell squared.
            sigma = Math.Sqrt(Math.Pow(sigma / (1 << shift), 2) - 0.25);
        }

        gaussian = new Gaussian(sigma, (int)Math.Ceiling(shift > 0 ? 4 * sigma : Math.Min(4 * sigma, 2.8 * sigma + 2)));
    }

    public int Scale { get; }

    /// <summary>How far it reads around a block.</summary>
    public int Margin => shift == 0 ? gaussian.Radius : 0;

    /// <summary>How far the pyramid must extend around the selection; 0 if it needs none.</summary>
    public int Reach => shift == 0 ? 0 : (gaussian.Radius + 2) << shift;

    /// <summary>Does the part that belongs to analysis.</summary>
    public void Prepare(Scene scene, Func<LumaPyramid> pyramid)
    {
        if (shift > 0) reduced ??= pyramid().Blur(scene, shift, gaussian);
    }

    public Plane Mean(Block block, Plane luma) => reduced is null ? gaussian.Mean(block, luma) : Enlargement.Run(block, reduced);
}
