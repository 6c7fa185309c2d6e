using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms;

/// <summary>What Automatic aims for in PNAE and NNAE.</summary>
internal static class ExposureTarget
{
    /// <summary>The mean luma that a photo should have. Well-exposed photos vary, so within a wide band it is their own.</summary>
    public static double Mean(Histogram luma)
    {
        double mean = luma.Mean / 255;
        if (mean >= 0.3) return mean > 0.6 ? 0.6 + 0.2 * (mean - 0.6) : mean;

        // With lamps or a window at full brightness the dark is real, and a full lift would turn it milky.
        double full = 0.3 + 0.12 * Math.Min((0.3 - mean) / 0.2, 1);
        return double.Lerp(full, Math.Min(full, 1.7 * mean + 0.03), Soft.Ramp(luma.Quantile(0.998), 150, 230));
    }

    /// <summary>The highest power that leaves the darkest tenth of the photo at a fifth of white, so that a subject on white is not blackened.</summary>
    public static double HighestPower(Histogram luma) => Math.Clamp(Math.Log(0.2) / Math.Log(Math.Clamp(luma.Quantile(0.1), 1, 254) / 255.0), 1.2, 3.5);
}
