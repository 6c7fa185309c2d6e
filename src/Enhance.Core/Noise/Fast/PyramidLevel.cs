using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Noise.Fast;

/// <summary>A block's colours at half the size of the level below.</summary>
internal readonly struct PyramidLevel(YccPlanes colours, Visibility visibility)
{
    public readonly YccPlanes Colours = colours;

    public readonly Visibility Visibility = visibility;

    /// <summary>The weighted mean of each 2x2 square. <paramref name="area"/> is in the new level's cells.</summary>
    public static PyramidLevel Halve<TSource>(Block block, TSource full, Visibility visibility, PixelRect area, int halvings)
        where TSource : struct, IYccSource
    {
        var half = new PyramidLevel(new YccPlanes(block, halvings), visibility.IsOpaque ? default : new Visibility(block.NewPlane(halvings)));
        if (visibility.IsOpaque) Halving.Run(area, new MeanKernel<TSource>(full, half.Colours));
        else Halving.Run(area, new WeightedMeanKernel<TSource>(full, visibility.Weight, half.Colours, half.Visibility.Weight));
        return half;
    }

    private readonly struct MeanKernel<TSource>(TSource full, YccPlanes half) : IHalvingKernel
        where TSource : struct, IYccSource
    {
        public static int Step => Shorts.Count;

        [MethodImpl(Inline)]
        public void Apply(nint from, nint to)
        {
            Ycc left = full[from] + full[from + Plane.Stride], right = full[from + Shorts.Count] + full[from + Shorts.Count + Plane.Stride];
            half[to] = new Ycc(Mean(left.Y, right.Y), Mean(left.Co, right.Co), Mean(left.Cg, right.Cg));
        }

        [MethodImpl(Inline)]
        private static Shorts Mean(Shorts left, Shorts right) => Quarter(Shuffles.Evens(left, right) + Shuffles.Odds(left, right));
    }

    private readonly struct WeightedMeanKernel<TSource>(TSource full, Plane weight, YccPlanes half, Plane halfWeight) : IHalvingKernel
        where TSource : struct, IYccSource
    {
        [MethodImpl(Inline)]
        public void Apply(nint from, nint to)
        {
            Floats total = Floats.Zero, y = total, co = total, cg = total;
            for (nint i = from; i <= from + Plane.Stride; i += Plane.Stride)
            {
                Floats even = Shuffles.Evens(weight[i], weight[i + Floats.Count]), odd = Shuffles.Odds(weight[i], weight[i + Floats.Count]);
                Ycc colour = full[i];
                total += even + odd;
                y += SumPairs(colour.Y, even, odd);
                co += SumPairs(colour.Co, even, odd);
                cg += SumPairs(colour.Cg, even, odd);
            }

            // An eighth more, so that a mean of opaque cells rounds half up, as it does in an opaque block.
            Floats share = One / Max(total, 1e-20f);
            halfWeight[to] = total * 0.25f;
            half.Y.Write(to, MulAdd(y, share, 0.125f));
            half.Co.Write(to, MulAdd(co, share, 0.125f));
            half.Cg.Write(to, MulAdd(cg, share, 0.125f));
        }

        [MethodImpl(Inline)]
        private static Floats SumPairs(Shorts values, Floats evenWeight, Floats oddWeight) =>
            MulAdd(ToFloats((Pairs(values) << 16) >> 16), evenWeight, ToFloats(Pairs(values) >> 16) * oddWeight);
    }
}
