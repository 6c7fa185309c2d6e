namespace Enhance.Core.Noise.Fast;

/// <summary>How hard to smooth each tone: most where the method lifts most, falling in a line to nothing where it no longer lifts.</summary>
internal readonly record struct NoiseStrength(float AtBlack, float Slope, float Least, float Most)
{
    public const float Negligible = 0.05f;

    /// <param name="gain">How many times brighter each grey comes out.</param>
    /// <param name="control">1 is automatic. Above 1 it also reaches tones that are not lifted.</param>
    public static NoiseStrength For(Func<float, float> gain, float control)
    {
        // The share of the output's noise that the method added, near black and, where it darkens instead, near white.
        float Lift(float grey) => 1 - 1 / Math.Max(gain(grey), 1);
        float Pull(float depth) => 1 - depth / Math.Max(1 - (1 - depth) * gain(1 - depth), depth);

        (float start, float slope, float most) = Line(Lift);
        if (most < Negligible && Pull(0.5f) > Negligible)
        {
            (start, slope, most) = Line(Pull);
            (start, slope) = (start + slope, -slope);
        }

        float least = Math.Max(control - 1, 0);
        return new NoiseStrength(control * start, control * slope, least, Math.Max(control * most, least));
    }

    /// <summary>The same in all tones.</summary>
    public static NoiseStrength Even(float strength) => new(strength, 0, strength, strength);

    public float At(float luma) => Math.Clamp(AtBlack + Slope * luma, Least, Most);

    /// <summary>The line that falls from a curve's peak near 0 and has the same area under it.</summary>
    private static (float Start, float Slope, float Most) Line(Func<float, float> curve)
    {
        const float step = 4 / 255f;
        float peak = step, area = 0;
        for (int i = 2; i <= 8; i++) peak = curve(i * step) > curve(peak) ? i * step : peak;
        float most = curve(peak);
        for (float x = peak; x < 1 - step / 2; x += step) area += curve(x) * step;
        float slope = -most * most / Math.Max(2 * area, 0.01f);
        return (most - slope * peak, slope, most);
    }
}
