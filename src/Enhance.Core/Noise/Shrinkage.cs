namespace Enhance.Core;

/// <summary>Keeps a share E^2 / (E^2 + T^2) of a pixel's difference from its prediction, where E is that difference's energy and T a threshold.</summary>
internal readonly record struct Shrinkage(float LumaThreshold, float ChromaThreshold)
{
    /// <summary>The share of luma detail that always stays: a trace of grain looks like a photo, none like plastic.</summary>
    private const float Grain = 0.12f;

    /// <summary>Turns the prediction into the cleaned level. When pooled, luma energy is a 3x3 mean, which tells lines from specks.</summary>
    public void Apply(Block block, PixelRect area, NoiseStrength strength, PyramidLevel noisy, RgbPlanes predicted, bool pooled)
    {
        using Block.Scope scope = block.Temporaries();
        Plane detail = block.NewPlane();
        PixelRect around = pooled ? area.Inflate(1) : area;
        if (block.IsOpaque) PlaneLoop.Run(around, new ChromaKernel<Opaque>(default, strength, ChromaThreshold, noisy.Colours, predicted, detail));
        else PlaneLoop.Run(around, new ChromaKernel<ByAlpha>(new(noisy.Weight), strength, ChromaThreshold, noisy.Colours, predicted, detail));
        PlaneLoop.Run(area, new LumaKernel(strength, LumaThreshold, pooled, detail, predicted));
    }

    [MethodImpl(Inline)]
    private static Floats Share(Floats energy, Floats strength, float threshold)
    {
        Floats limit = strength * strength * threshold, signal = MulAdd(energy, energy, 1e-30f);
        return signal / MulAdd(limit, limit, signal);
    }

    /// <summary>Adds back the colour detail worth keeping, and sets the luma detail aside.</summary>
    private readonly struct ChromaKernel<TWeights>(
        TWeights weights, NoiseStrength strength, float threshold, ColourSource noisy, RgbPlanes predicted, Plane lumaDetail) : IPlaneKernel
        where TWeights : struct, IWeights
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb smooth = predicted[i], detail = weights.WhereVisible(noisy[i] - smooth, i);
            Floats luma = detail.Luma;
            Rgb chroma = detail - luma;
            Floats share = Share(MulAdd(chroma.R, chroma.R, MulAdd(chroma.G, chroma.G, chroma.B * chroma.B)), strength.At(smooth.Luma), threshold);
            predicted[i] = new Rgb(MulAdd(chroma.R, share, smooth.R), MulAdd(chroma.G, share, smooth.G), MulAdd(chroma.B, share, smooth.B));
            lumaDetail[i] = luma;
        }
    }

    private readonly struct LumaKernel(NoiseStrength strength, float threshold, bool pooled, Plane detail, RgbPlanes predicted) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb smooth = predicted[i];
            Floats own = detail[i];
            Floats energy = pooled ? (RowEnergy(i - Plane.Stride) + RowEnergy(i) + RowEnergy(i + Plane.Stride)) * (1 / 9f) : own * own;
            Rgb cleaned = smooth + own * MulAdd(Share(energy, strength.At(smooth.Luma), threshold), 1 - Grain, Grain);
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
