using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Fast;

/// <summary>
/// A <see cref="NoiseStrength"/> for 16-bit lanes: 1 - (1 - s)^2, where s is a tone's share of the greatest strength.
/// It is concave because it only moves a <see cref="Shrinkage"/>'s ramp, and leaves it as wide as at full strength.
/// </summary>
internal readonly struct ToneWeight
{
    // Tones are sums of two values of Y.
    private readonly ShortConstant darkest, lightest, strongest;
    private readonly ShortFactor shortfallPerTone;

    public ToneWeight(NoiseStrength strength)
    {
        if (strength.Slope == 0 || strength.At(0) == strength.At(1)) return;
        const int range = 2 * Ycc.Range;
        int ToneOf(float value) => (int)(range * (Math.Clamp((value - strength.AtBlack) / strength.Slope, 0, 1) - 0.5f));
        int most = ToneOf(strength.Most), least = ToneOf(strength.Least);
        (darkest, lightest, strongest) = (new(Math.Min(most, least)), new(Math.Max(most, least)), new(most));
        shortfallPerTone = new((Whole - 1) * (1 - Math.Min(strength.At(0), strength.At(1)) / strength.Most) / Math.Max(Math.Abs(most - least), 1));
    }

    /// <summary>Up to <see cref="ShortLanes.Whole"/>.</summary>
    [MethodImpl(Inline)]
    public Shorts At(Shorts tone)
    {
        Shorts distance = Min(Max(tone, darkest.All), lightest.All) - strongest.All;
        Shorts shortfall = shortfallPerTone.Times(distance);
        return new Shorts(Whole) - Scale(shortfall, shortfall);
    }

    /// <summary>For cells too large to be pure black by chance: no weight where one is, so that it stays black.</summary>
    [MethodImpl(Inline)]
    public static Shorts UnlessBlack(Shorts weight, Shorts y) => weight & ((new Shorts(-Ycc.Limit) - y) >> 15);
}
