using Enhance.Core.Engine;

namespace Enhance.Core.Filters;

/// <summary>A Gaussian mean in which neighbours count less the more they differ from the centre.</summary>
internal sealed class Bilateral(double sigma, int radius, double sigmaRange, Density density = Density.Full)
{
    private readonly TapRing[] rings = Window.ThinnedOutwards(sigma, radius, density);

    public int Radius => radius;

    /// <summary>What values are multiplied by before they are filtered: then a difference d lowers the bits of a weight by d^2.</summary>
    public float Scale { get; } = (float)Math.Sqrt(RoughExp2.Octave / (2 * sigmaRange * sigmaRange * Math.Log(2)));

    /// <summary>For each channel, the weighted mean of the neighbours' difference from the centre, with rougher weights. Both are scaled.</summary>
    public RgbPlanes Offsets(Block block, RgbPlanes scaled)
    {
        var offsets = new RgbPlanes(block);
        if (block.IsOpaque) block.Run(new OffsetsKernel<Opaque>(default, rings, scaled, offsets));
        else block.Run(new OffsetsKernel<ByAlpha>(new(block.Weight), rings, scaled, offsets));
        return offsets;
    }

    /// <summary>The weighted means of the neighbours' difference from the centre, and of its square. Neither they nor the values are scaled.</summary>
    public (Plane Offset, Plane Variance) Moments(Block block, Plane values)
    {
        Plane offset = block.NewPlane(), variance = block.NewPlane();
        if (block.IsOpaque) block.Run(new MomentsKernel<Opaque>(default, rings, Scale, values, offset, variance));
        else block.Run(new MomentsKernel<ByAlpha>(new(block.Weight), rings, Scale, values, offset, variance));
        return (offset, variance);
    }

    private readonly struct OffsetsKernel<TWeights>(TWeights weights, TapRing[] rings, RgbPlanes values, RgbPlanes offsets) : IPlaneKernel
        where TWeights : struct, IWeights
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats red = values.Red[i], green = values.Green[i], blue = values.Blue[i], redSum = Floats.Zero, greenSum = redSum, blueSum = redSum;
            Floats redTotal = weights.Times(All(-1), i), greenTotal = redTotal, blueTotal = redTotal;
            foreach (ref readonly TapRing ring in rings.AsSpan())
            {
                Floats spatial = All(ring.WeightBits);
                nint a = i + ring.A, b = i - ring.A, c = i + ring.B, d = i - ring.B;
                AddRing(values.Red, red, a, b, c, d, spatial, ref redSum, ref redTotal);
                AddRing(values.Green, green, a, b, c, d, spatial, ref greenSum, ref greenTotal);
                AddRing(values.Blue, blue, a, b, c, d, spatial, ref blueSum, ref blueTotal);
            }

            offsets[i] = new Rgb(redSum / Max(-redTotal, Tiny), greenSum / Max(-greenTotal, Tiny), blueSum / Max(-blueTotal, Tiny));
        }

        /// <summary>Two of the additions are written as multiply-adds, which shares the work evenly between a processor's two kinds of unit.</summary>
        [MethodImpl(Inline)]
        private void AddRing(Plane channel, Floats centre, nint a, nint b, nint c, nint d, Floats spatial, ref Floats sum, ref Floats total) =>
            total += MulAdd(Add(channel, a, centre, spatial, ref sum), 1, Add(channel, b, centre, spatial, ref sum))
                + MulAdd(Add(channel, c, centre, spatial, ref sum), 1, Add(channel, d, centre, spatial, ref sum));

        [MethodImpl(Inline)]
        private Floats Add(Plane channel, nint at, Floats centre, Floats spatial, ref Floats sum)
        {
            Floats drop = centre - channel[at], weight = weights.Times(RoughExp2.Negative(NegMulAdd(drop, drop, spatial)), at);
            sum = MulAdd(weight, drop, sum);
            return weight;
        }
    }

    private readonly struct MomentsKernel<TWeights>(TWeights weights, TapRing[] rings, float scale, Plane values, Plane offset, Plane variance) : IPlaneKernel
        where TWeights : struct, IWeights
    {
        /// <summary>The last ring is about the faintest, and no difference is more than 1.</summary>
        private readonly bool mayVanish = rings[^1].WeightBits - scale * scale < RoughExp2.Least;

        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            if (mayVanish) Apply(i, limited: true);
            else Apply(i, limited: false);
        }

        [MethodImpl(Inline)]
        private void Apply(nint i, bool limited)
        {
            Floats centre = values[i], slope = All(-scale * scale);
            Floats total = weights.Times(All(-2), i), first = Floats.Zero, second = Floats.Zero;
            foreach (ref readonly TapRing ring in rings.AsSpan())
            {
                Floats spatial = All(ring.WeightBits);
                total += (Add(i + ring.A, centre, slope, spatial, limited, ref first, ref second) + Add(i - ring.A, centre, slope, spatial, limited, ref first, ref second))
                    + (Add(i + ring.B, centre, slope, spatial, limited, ref first, ref second) + Add(i - ring.B, centre, slope, spatial, limited, ref first, ref second));
            }

            Floats share = One / Max(-total, Tiny);
            offset[i] = first * share;
            variance[i] = -second * share;
        }

        [MethodImpl(Inline)]
        private Floats Add(nint at, Floats centre, Floats slope, Floats spatial, bool limited, ref Floats first, ref Floats second)
        {
            Floats drop = centre - values[at], square = drop * drop;
            Floats weight = weights.Times(RoughExp2.TwiceNegative(MulAdd(square, slope, spatial), limited), at);
            first = MulAdd(weight, drop, first);
            second = MulAdd(weight, square, second);
            return weight;
        }
    }
}
