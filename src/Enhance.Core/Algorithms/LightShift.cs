namespace Enhance.Core.Algorithms;

/// <summary>What the Warmth and Tint sliders do to the middles of <see cref="ChannelLevels"/>.</summary>
internal static class LightShift
{
    /// <summary>At 1, a channel's curve would turn back.</summary>
    private const float MostMiddle = 0.95f;

    /// <summary>Neither changes luma.</summary>
    private static readonly Vector3 Amber = new(0.38f, -0.087f, -0.55f), Magenta = new(0.28f, -0.197f, 0.28f);

    /// <summary>Warmth and tint are from -1 to 1.</summary>
    public static Vector3 Apply(Vector3 middle, float warmth, float tint) =>
        Vector3.Clamp(middle + warmth * Amber + tint * Magenta, new Vector3(-MostMiddle), new Vector3(MostMiddle));
}
