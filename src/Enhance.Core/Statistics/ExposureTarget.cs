namespace Enhance.Core;

internal static class ExposureTarget
{
    /// <summary>The mean luma that a photo should have. Well-exposed photos vary, so within a wide band it is their own.</summary>
    public static double For(double mean) => mean switch
    {
        < 0.30 => 0.30 + 0.12 * Math.Min((0.30 - mean) / 0.2, 1),
        > 0.60 => 0.60 + 0.2 * (mean - 0.60),
        _ => mean,
    };
}
