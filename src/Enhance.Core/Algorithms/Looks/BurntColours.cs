using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Looks;

/// <summary>
/// Where a channel has burnt out the hue is false, and strengthening it would draw a ring around the highlight.
/// As such a colour is darkened, yellow fades and pale cyan goes back to sky blue. Other pixels stay exactly as they are.
/// </summary>
internal static class BurntColours
{
    /// <summary>A channel has burnt out from the first level to the second. Green counts from further down.</summary>
    private const float Burning = 0.955f, Burnt = 0.985f, GreenBurning = 0.78f, GreenBurnt = 0.98f;

    /// <summary>The fall in luma that shows a false hue in full, the most that is mended, and what that takes of a yellow.</summary>
    private const float FullDarkening = 1 / 12f, MostMended = 0.85f, YellowFade = 0.5f;

    /// <summary>A cyan with less red than this is real, like a pool.</summary>
    private const float DeepCyan = 0.3f, PaleCyan = 0.5f;

    /// <summary>Whether any pixel in these rows may need mending.</summary>
    [MethodImpl(HotLoop)]
    public static bool AreIn(Plane brightest, float white, PixelRect rows)
    {
        // A little early, so that rounding cannot make this disagree with the kernel.
        Floats safe = All(Burning * white - Tiny);
        for (nint row = rows.Y * Plane.Stride; row < rows.Bottom * Plane.Stride; row += Plane.Stride)
        {
            for (nint i = row; i < row + rows.Width; i += Floats.Count)
            {
                if (!AllLessOrEqual(brightest[i], safe)) return true;
            }
        }

        return false;
    }

    [MethodImpl(Inline)]
    private static Floats Ramp(Floats value, float from, float to) => Clamp01((value - from) * (1 / (to - from)));

    /// <summary>Mends the result in place.</summary>
    public readonly struct Kernel(ColourSource colours, float perWhite, Plane brightest, RgbPlanes results) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats most = Min(brightest[i] * perWhite, 1f);
            if (AllLessOrEqual(most, All(Burning))) return;

            Rgb source = colours[i].ScaledUpToWhite(perWhite), result = results[i];
            Floats luma = result.Luma, darkening = Clamp((source.Luma - luma) * (1 / FullDarkening), Floats.Zero, All(MostMended));
            Floats shown = Ramp(source.G, GreenBurning, GreenBurnt) * darkening;
            Floats limit = (most - source.Darkest) * MulAdd(shown * Ramp(source.R, Burning, Burnt), -YellowFade, 1f);
            Floats loss = Ramp(most, Burning, Burnt) * Max(1 - limit / (result.Brightest - result.Darkest + Tiny), 0f);
            result -= (result - luma) * loss;

            Floats excess = Max(MulAdd(result.R + result.B, -0.5f, result.G), 0f);
            Floats cyan = excess * shown * (Ramp(source.B, Burning, Burnt) * Ramp(source.R, DeepCyan, PaleCyan));
            results[i] = new Rgb(result.R, result.G - cyan, result.B);
        }
    }
}
