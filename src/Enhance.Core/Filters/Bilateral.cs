namespace Enhance.Core;

/// <summary>A Gaussian mean in which neighbours count less the more they differ from the centre.</summary>
internal sealed class Bilateral(double sigma, int radius, double sigmaRange)
{
    private readonly TapRing[] rings = Window.Gaussian(sigma, radius);
    private readonly float falloff = (float)(-1 / (2 * sigmaRange * sigmaRange * Math.Log(2)));

    public int Radius => radius;

    /// <summary>The weighted means of the neighbours' difference from the centre, and of its square.</summary>
    public (Plane Offset, Plane Variance) Moments(Block block, Plane values)
    {
        Plane offset = block.NewPlane(), variance = block.NewPlane();
        if (block.IsOpaque) block.Run(new MomentsKernel<Opaque>(default, rings, falloff, values, offset, variance));
        else block.Run(new MomentsKernel<ByAlpha>(new(block.Weight), rings, falloff, values, offset, variance));
        return (offset, variance);
    }

    private readonly struct MomentsKernel<TWeights>(TWeights weights, TapRing[] rings, float falloff, Plane values, Plane offset, Plane variance) : IPlaneKernel
        where TWeights : struct, IWeights
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats centre = values[i], slope = All(falloff);
            Floats total = weights.Times(One, i), first = Floats.Zero, second = Floats.Zero;
            foreach (TapRing ring in rings)
            {
                Floats spatial = All(ring.Log2Weight);
                Add(i + ring.A, centre, slope, spatial, ref total, ref first, ref second);
                Add(i - ring.A, centre, slope, spatial, ref total, ref first, ref second);
                Add(i + ring.B, centre, slope, spatial, ref total, ref first, ref second);
                Add(i - ring.B, centre, slope, spatial, ref total, ref first, ref second);
            }

            Floats share = One / Max(total, Tiny);
            offset[i] = first * share;
            variance[i] = second * share;
        }

        [MethodImpl(Inline)]
        private void Add(nint at, Floats centre, Floats slope, Floats spatial, ref Floats total, ref Floats first, ref Floats second)
        {
            Floats difference = values[at] - centre, square = difference * difference;
            Floats weight = weights.Times(Exp2(MulAdd(square, slope, spatial)), at);
            total += weight;
            first = MulAdd(weight, difference, first);
            second = MulAdd(weight, square, second);
        }
    }
}
