using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Noise.Fast;

/// <summary>Cleans the smallest level of the pyramid in place. It has none above it, so it is predicted by its own blur.</summary>
internal sealed class TopLevel(ToneWeight tones, Shrinkage shrinkage)
{
    public void Clean(Block block, PyramidLevel level, PixelRect area, int halvings)
    {
        var predicted = new YccPlanes(block, halvings);
        if (level.Visibility.IsOpaque) PlaneLoop.Run(area, new BlurKernel<Opaque>(level.Colours, default, predicted));
        else PlaneLoop.Run(area, new BlurKernel<ByAlpha>(level.Colours, new(level.Visibility.Weight), predicted));
        PlaneLoop.Run(area, new ShrinkKernel(tones, shrinkage, level, predicted));
    }

    /// <summary>The mean of each cell's visible neighbours, which also gives hidden cells at an edge a colour.</summary>
    private readonly struct BlurKernel<TWeights>(YccPlanes colours, TWeights weights, YccPlanes mean) : IPlaneKernel
        where TWeights : struct, IWeights
    {
        /// <summary>The weight of a neighbour beside a cell, and its square that of one at a corner.</summary>
        private const float Beside = 0.75f;

        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats total = Floats.Zero, y = total, co = total, cg = total;
            for (nint row = i - Plane.Stride; row <= i + Plane.Stride; row += Plane.Stride)
            {
                float tap = row == i ? 1 : Beside;
                Floats left = weights.Times(All(tap * Beside), row - 1), middle = weights.Times(All(tap), row), right = weights.Times(All(tap * Beside), row + 1);
                total += left + middle + right;
                y += MulAdd(colours.Y.Read(row - 1), left, MulAdd(colours.Y.Read(row), middle, colours.Y.Read(row + 1) * right));
                co += MulAdd(colours.Co.Read(row - 1), left, MulAdd(colours.Co.Read(row), middle, colours.Co.Read(row + 1) * right));
                cg += MulAdd(colours.Cg.Read(row - 1), left, MulAdd(colours.Cg.Read(row), middle, colours.Cg.Read(row + 1) * right));
            }

            Floats share = One / Max(total, 1e-20f);
            mean.Y.Write(i, y * share);
            mean.Co.Write(i, co * share);
            mean.Cg.Write(i, cg * share);
        }
    }

    private readonly struct ShrinkKernel(ToneWeight tones, Shrinkage shrinkage, PyramidLevel level, YccPlanes predicted) : IPlaneKernel
    {
        public static int Step => Shorts.Count;

        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            YccPlanes colours = level.Colours;
            Shorts y = colours.Y[i] - predicted.Y[i], co = colours.Co[i] - predicted.Co[i], cg = colours.Cg[i] - predicted.Cg[i];
            if (!level.Visibility.IsOpaque)
            {
                Shorts visible = level.Visibility.Mask(i);
                y &= visible;
                co &= visible;
                cg &= visible;
            }

            // With no neighbours in the pool, the cell's own difference stands for all of them.
            Shorts weight = ToneWeight.UnlessBlack(tones.At(predicted.Y[i] << 1), colours.Y[i]);
            Shorts luma = shrinkage.LumaShare(Min(Abs(y), new Shorts(Whole / Shrinkage.LumaPool)) * new Shorts(Shrinkage.LumaPool), weight);
            Shorts chroma = shrinkage.ChromaShare(Shrinkage.ChromaActivity(co, cg) * new Shorts(Shrinkage.ChromaPool), weight);
            colours.Y[i] = predicted.Y[i] + y - shrinkage.LumaNoise(y, luma);
            colours.Co[i] = predicted.Co[i] + co - Scale(co, chroma);
            colours.Cg[i] = predicted.Cg[i] + cg - Scale(cg, chroma);
        }
    }
}
