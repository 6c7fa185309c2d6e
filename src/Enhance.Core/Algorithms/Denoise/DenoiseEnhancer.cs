using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Algorithms.Denoise;

/// <summary>
/// Sharpens the cleaned picture, and only then gives some of its grain back, so that the grain is not sharpened. Both are grey.
/// </summary>
internal sealed class DenoiseEnhancer(float grain, float sharpening) : IEnhancer
{
    /// <summary>At full strength: the gain of detail, and how far a pixel may pass the lightest or darkest of its neighbours.</summary>
    private const float MostGain = 2.5f, MostOvershoot = 5 * Rgb.PerLevel;

    /// <summary>Fainter detail is what cleaning left of the noise.</summary>
    private const float Faint = 1.5f * Rgb.PerLevel;

    private static readonly Gaussian Surround = new(sigma: 1, radius: 2);

    public int Margin => sharpening > 0 ? Surround.Radius : 0;

    public void Render(Block block, in PixelWriter output)
    {
        Plane luma = LumaKernel.Of(block, Margin), sharp = luma;
        if (sharpening > 0)
        {
            sharp = block.NewPlane();
            block.Run(new SharpenKernel(sharpening, luma, Surround.Mean(block, luma), sharp));
            block.Run(new RimKernel(sharpening * MostOvershoot, luma, block.IsOpaque ? default : block.Weight, sharp));
        }

        output.Write(new GrainKernel(grain, block.Original, block.Colours, luma, sharp));
    }

    private readonly struct SharpenKernel(float strength, Plane luma, GaussianMean mean, Plane sharp) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats detail = luma[i] - mean[i], square = detail * detail;
            sharp[i] = MulAdd(detail * square / (square + Faint * Faint), strength * MostGain, luma[i]);
        }
    }

    /// <summary>Keeps each pixel near the range of its visible neighbours. The weights are not set if all are 1.</summary>
    private readonly unsafe struct RimKernel(float overshoot, Plane luma, Plane weight, Plane sharp) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats centre = luma[i], least = centre, most = centre;
            for (nint row = i - Plane.Stride; row <= i + Plane.Stride; row += Plane.Stride)
            {
                Floats left = Visible(row - 1, centre), middle = Visible(row, centre), right = Visible(row + 1, centre);
                least = Min(Min(least, left), Min(middle, right));
                most = Max(Max(most, left), Max(middle, right));
            }

            sharp[i] = Min(Max(sharp[i], least - overshoot), most + overshoot);
        }

        [MethodImpl(Inline)]
        private Floats Visible(nint i, Floats otherwise)
        {
            Floats value = luma[i];
            if (weight.Origin is not null) value = Select(LessOrEqual(weight[i], Floats.Zero), otherwise, value);
            return value;
        }
    }

    private readonly struct GrainKernel(float grain, ColourSource original, ColourSource cleaned, Plane luma, Plane sharp) : IColourKernel
    {
        [MethodImpl(Inline)]
        public Rgb Apply(nint i)
        {
            Floats grey = MulAdd(original.Luma(i) - luma[i], grain, sharp[i] - luma[i]);
            return cleaned[i] + grey;
        }
    }
}
