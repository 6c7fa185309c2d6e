using Enhance.Core.Statistics;

namespace Enhance.Core.Noise.Fast;

/// <summary>The part of a look's gain that is worth the time, and the detail, that noise reduction costs.</summary>
internal readonly struct NoisyGain(PixelRect image)
{
    /// <summary>A polish of up to the first gain shows no noise. From the second on, all of the gain counts.</summary>
    private const float Quiet = 1.6f, Noisy = 2.2f;

    /// <summary>In a picture with a short long side, what is a few pixels wide is the subject's own detail.</summary>
    private const float SmallSide = 300, LargeSide = 1200, ShareWhenSmall = 0.6f;

    private readonly float share = float.Lerp(
        ShareWhenSmall, 1, Soft.Ramp(MathF.Log(Math.Max(image.Width, image.Height)), MathF.Log(SmallSide), MathF.Log(LargeSide)));

    /// <summary>Darkening stretches the distance from white as lifting stretches that from black.</summary>
    public float OfGrey(float result, float grey)
    {
        float depth = 1 - grey;
        return result >= grey ? Counted(result / grey) : Math.Max(1 - depth * Counted((1 - result) / (depth + Tiny)), 0) / grey;
    }

    public float Counted(float gain)
    {
        gain = Math.Max(Math.Min(float.Lerp(1, Noisy, (gain - Quiet) / (Noisy - Quiet)), gain), 1);
        return 1 / float.Lerp(1, 1 / gain, share);
    }
}
