namespace Enhance.Core.Algorithms.Judgement;

/// <summary>
/// Auto Enhance changes the odds Y / (1 - Y) of luma by a gain, counted in stops (doublings).
/// Black and white stay put and nothing clips, much as when a camera's exposure changes.
/// </summary>
internal static class Tone
{
    /// <summary>Keeps the scale of stops finite, at about 6 either way.</summary>
    public const float Softness = 1 / 64f;

    /// <summary>g Y / (1 + (g - 1) Y).</summary>
    public static float Expose(float luma, float gain) => gain * luma / (1 + (gain - 1) * luma);

    /// <summary>Stops above middle grey.</summary>
    public static float Stops(float luma) => MathF.Log2((luma + Softness) / (1 - luma + Softness));

    /// <summary>max(x, 0) with its corner rounded over 1 either side.</summary>
    public static float Hinge(float x) => x >= 1 ? x : x <= -1 ? 0 : (x + 1) * (x + 1) / 4;
}
