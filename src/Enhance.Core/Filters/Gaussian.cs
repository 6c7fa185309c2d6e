using Enhance.Core.Engine;

namespace Enhance.Core.Filters;

/// <summary>The Gaussian mean over a square window, in which each pixel counts by its alpha.</summary>
internal sealed class Gaussian
{
    private readonly float[] taps;

    public Gaussian(double sigma, int radius)
    {
        // Multiples of 2^-22 that sum to exactly 1: then dividing by an opaque window's weight changes no bit.
        const double grid = 1 << 22;
        double Exact(int distance) => Math.Exp(-distance * distance / (2 * sigma * sigma));
        double total = 1;
        for (int distance = 1; distance <= radius; distance++) total += 2 * Exact(distance);
        while (Exact(radius) / total * grid < 1) radius--;

        taps = new float[radius + 1];
        taps[0] = 1;
        for (int distance = 1; distance <= radius; distance++)
        {
            taps[distance] = (float)(Math.Round(Exact(distance) / total * grid) / grid);
            taps[0] -= 2 * taps[distance];
        }
    }

    /// <summary>How far it reads. Taps too small to matter are dropped.</summary>
    public int Radius => taps.Length - 1;

    /// <summary>The mean around each pixel of the block. The values must be set <see cref="Radius"/> beyond it.</summary>
    public GaussianMean Mean(Block block, Plane values)
    {
        if (block.IsOpaque) return Mean(block, block.Area(), values, default);
        Plane weighted = block.NewPlane();
        block.Run(new ProductKernel(values, block.Weight, weighted), Radius);
        return Mean(block, block.Area(), weighted, block.Weight);
    }

    /// <summary>The same over any area, for values that are already multiplied by their weights. Those are not set if all are 1.</summary>
    public unsafe GaussianMean Mean(Block block, PixelRect area, Plane weighted, Plane weights) =>
        new(taps, Across(block, area, weighted), weights.Origin is null ? default : Across(block, area, weights));

    /// <summary>The means of the values and of their squares.</summary>
    public (GaussianMean Mean, GaussianMean MeanSquare) Moments(Block block, Plane values)
    {
        Plane first = block.NewPlane(), second = block.NewPlane(), weights = block.IsOpaque ? default : Across(block, block.Area(), block.Weight);
        if (block.IsOpaque) block.Run(Rows(block.Area()), new MomentsKernel<Opaque>(default, taps, values, first, second));
        else block.Run(Rows(block.Area()), new MomentsKernel<ByAlpha>(new(block.Weight), taps, values, first, second));
        return (new(taps, first, weights), new(taps, second, weights));
    }

    private Plane Across(Block block, PixelRect area, Plane values)
    {
        Plane across = block.NewPlane();
        block.Run(Rows(area), new AcrossKernel(taps, values, across));
        return across;
    }

    private PixelRect Rows(PixelRect area) => area with { Y = area.Y - Radius, Height = area.Height + 2 * Radius };

    private readonly struct AcrossKernel(float[] taps, Plane values, Plane across) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i) => across[i] = GaussianMean.Sum(taps, values, i, 1);
    }

    private readonly struct MomentsKernel<TWeights>(TWeights weights, float[] taps, Plane values, Plane first, Plane second) : IPlaneKernel
        where TWeights : struct, IWeights
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats centre = values[i], sum = weights.Times(centre, i) * taps[0], squares = sum * centre;
            for (int tap = 1; tap < taps.Length; tap++)
            {
                Floats left = values[i - tap], right = values[i + tap], weightedLeft = weights.Times(left, i - tap), weightedRight = weights.Times(right, i + tap);
                Floats share = All(taps[tap]);
                sum = MulAdd(weightedLeft + weightedRight, share, sum);
                squares = MulAdd(MulAdd(weightedLeft, left, weightedRight * right), share, squares);
            }

            first[i] = sum;
            second[i] = squares;
        }
    }
}
