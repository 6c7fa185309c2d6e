using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Noise;

/// <summary>Keeps a share E^2 / (E^2 + T^2) of a cell's difference from its prediction, where E is that difference's energy and T a threshold.</summary>
/// <param name="Strength">Scales the thresholds by tone: chroma's in proportion, and luma's, whose loss shows more, by its square.</param>
/// <param name="LumaThreshold">At full strength.</param>
/// <param name="ChromaThreshold">At full strength.</param>
/// <param name="MostRemoved">The largest change of luma that noise could explain. More would be an edge bleeding in.</param>
/// <param name="Pooled">Luma energy is a 3x3 mean, which tells lines from specks.</param>
/// <param name="BlackIsClean">Cells are too large to be pure black by chance, so black ones stay black.</param>
internal readonly record struct Shrinkage(NoiseStrength Strength, float LumaThreshold, float ChromaThreshold, float MostRemoved, bool Pooled, bool BlackIsClean)
{
    /// <summary>The share of luma detail that always stays: a trace of grain looks like a photo, none like plastic.</summary>
    private const float Grain = 0.1f;

    /// <summary>Turns the prediction into the cleaned level.</summary>
    public void Apply(Block block, PixelRect area, PyramidLevel noisy, RgbPlanes predicted)
    {
        using ScratchArena.Scope scope = block.Temporaries();
        Plane detail = block.NewPlane(noisy.Halvings), strength = block.NewPlane(noisy.Halvings);
        PixelRect around = Pooled ? area.Inflate(1) : area;
        if (block.IsOpaque) PlaneLoop.Run(around, new ChromaKernel<Opaque>(default, this, noisy.Colours, predicted, detail, strength));
        else PlaneLoop.Run(around, new ChromaKernel<ByAlpha>(new(noisy.Weight), this, noisy.Colours, predicted, detail, strength));
        PlaneLoop.Run(area, new LumaKernel(LumaThreshold, MostRemoved, Pooled, detail, strength, predicted));
    }

    [MethodImpl(Inline)]
    private static Floats Share(Floats energy, Floats threshold)
    {
        Floats signal = MulAdd(energy, energy, 1e-30f);
        return signal / MulAdd(threshold, threshold, signal);
    }

    /// <summary>Adds back the colour detail worth keeping, and sets the luma detail aside.</summary>
    private readonly struct ChromaKernel<TWeights>(
        TWeights weights, Shrinkage shrinkage, ColourSource noisy, RgbPlanes predicted, Plane lumaDetail, Plane strengths) : IPlaneKernel
        where TWeights : struct, IWeights
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb smooth = predicted[i], colour = noisy[i], detail = weights.WhereVisible(colour - smooth, i);
            Floats luma = detail.Luma, strength = shrinkage.Strength.At(smooth.Luma);
            if (shrinkage.BlackIsClean) strength *= Min(colour.Brightest * (8 * 255), 1f);
            Rgb chroma = detail - luma;
            Floats share = Share(MulAdd(chroma.R, chroma.R, MulAdd(chroma.G, chroma.G, chroma.B * chroma.B)), strength * shrinkage.ChromaThreshold);
            predicted[i] = new Rgb(MulAdd(chroma.R, share, smooth.R), MulAdd(chroma.G, share, smooth.G), MulAdd(chroma.B, share, smooth.B));
            lumaDetail[i] = luma;
            strengths[i] = strength;
        }
    }

    private readonly struct LumaKernel(float threshold, float mostRemoved, bool pooled, Plane detail, Plane strengths, RgbPlanes predicted) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats own = detail[i], strength = strengths[i];
            Floats energy = pooled ? (RowEnergy(i - Plane.Stride) + RowEnergy(i) + RowEnergy(i + Plane.Stride)) * (1 / 9f) : own * own;
            Floats removed = own * MulAdd(Share(energy, strength * strength * threshold), Grain - 1, 1 - Grain);
            Rgb cleaned = predicted[i] + (own - Min(Max(removed, -mostRemoved), mostRemoved));
            predicted[i] = new Rgb(Clamp01(cleaned.R), Clamp01(cleaned.G), Clamp01(cleaned.B));
        }

        [MethodImpl(Inline)]
        private Floats RowEnergy(nint i)
        {
            Floats left = detail[i - 1], middle = detail[i], right = detail[i + 1];
            return MulAdd(left, left, MulAdd(middle, middle, right * right));
        }
    }
}
