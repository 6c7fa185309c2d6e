namespace Enhance.Core.Statistics;

/// <summary>Conditions that hold by degrees, so that similar photos get similar treatment.</summary>
internal static class Soft
{
    /// <summary>0 at <paramref name="from"/>, rising in a line to 1 at <paramref name="to"/>.</summary>
    public static float Ramp(float value, float from, float to) => Math.Clamp((value - from) / (to - from), 0, 1);
}
