using Enhance.Core.Engine;

namespace Enhance.Core.Filters;

/// <summary>A Gaussian mean in which neighbours count less the more they differ from the centre.</summary>
internal sealed class Bilateral(double sigma, int radius, double sigmaRange, bool sparse = false)
{
    private readonly TapRing[] rings = sparse ? Window.ThinnedOutwards(sigma, radius) : Window.Full(sigma, radius);

    /// <summary>Scales values so that a difference d lowers the bits of a weight by d^2.</summary>
    private readonly float scale = (float)Math.Sqrt(RoughExp2.Octave / (2 * sigmaRange * sigmaRange * Math.Log(2)));

    public int Radius => radius;

    /// <summary>The mean alone, with rougher weights.</summary>
    public Plane Mean(Block block, Plane values)
    {
        Plane mean = block.NewPlane();
        if (block.IsOpaque) block.Run(new MeanKernel<Opaque>(default, rings, scale, values, mean));
        else block.Run(new MeanKernel<ByAlpha>(new(block.Weight), rings, scale, values, mean));
        return mean;
    }

    /// <summary>The weighted means of the neighbours' difference from the centre, and of its square.</summary>
    public (Plane Offset, Plane Variance) Moments(Block block, Plane values)
    {
        Plane offset = block.NewPlane(), variance = block.NewPlane();
        if (block.IsOpaque) block.Run(new MomentsKernel<Opaque>(default, rings, scale, values, offset, variance));
        else block.Run(new MomentsKernel<ByAlpha>(new(block.Weight), rings, scale, values, offset, variance));
        return (offset, variance);
    }

    private readonly struct MeanKernel<TWeights>(TWeights weights, TapRing[] rings, float scale, Plane values, Plane mean) : IPlaneKernel
        where TWeights : struct, IWeights
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats stretch = All(scale), centre = values[i] * -stretch;
            Floats total = weights.Times(One, i), sum = Floats.Zero, otherSum = Floats.Zero;
            foreach (ref readonly TapRing ring in rings.AsSpan())
            {
                Floats spatial = All(ring.WeightBits);
                total += (Add(i + ring.A, stretch, centre, spatial, ref sum) + Add(i - ring.A, stretch, centre, spatial, ref otherSum))
                    + (Add(i + ring.B, stretch, centre, spatial, ref sum) + Add(i - ring.B, stretch, centre, spatial, ref otherSum));
            }

            mean[i] = values[i] + (sum + otherSum) / (Max(total, Tiny) * stretch);
        }

        [MethodImpl(Inline)]
        private Floats Add(nint at, Floats stretch, Floats centre, Floats spatial, ref Floats sum)
        {
            Floats difference = MulAdd(values[at], stretch, centre);
            Floats weight = weights.Times(RoughExp2.From(MulAdd(-difference, difference, spatial)), at);
            sum = MulAdd(weight, difference, sum);
            return weight;
        }
    }

    private readonly struct MomentsKernel<TWeights>(TWeights weights, TapRing[] rings, float scale, Plane values, Plane offset, Plane variance) : IPlaneKernel
        where TWeights : struct, IWeights
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats centre = values[i], slope = All(-scale * scale);
            Floats total = weights.Times(All(2), i), first = Floats.Zero, second = Floats.Zero;
            foreach (ref readonly TapRing ring in rings.AsSpan())
            {
                Floats spatial = All(ring.WeightBits);
                total += (Add(i + ring.A, centre, slope, spatial, ref first, ref second) + Add(i - ring.A, centre, slope, spatial, ref first, ref second))
                    + (Add(i + ring.B, centre, slope, spatial, ref first, ref second) + Add(i - ring.B, centre, slope, spatial, ref first, ref second));
            }

            Floats share = One / Max(total, Tiny);
            offset[i] = first * share;
            variance[i] = second * share;
        }

        [MethodImpl(Inline)]
        private Floats Add(nint at, Floats centre, Floats slope, Floats spatial, ref Floats first, ref Floats second)
        {
            Floats difference = values[at] - centre, square = difference * difference;
            Floats weight = weights.Times(RoughExp2.TwiceFrom(MulAdd(square, slope, spatial)), at);
            first = MulAdd(weight, difference, first);
            second = MulAdd(weight, square, second);
            return weight;
        }
    }
}
