namespace Enhance.Core;

/// <summary>How hard to smooth each tone: most where the method lifts most, falling in a line to nothing where it no longer lifts.</summary>
internal readonly record struct NoiseStrength(float AtBlack, float Slope, float Least, float Most)
{
    /// <param name="enhancer">The method whose lift exposes the noise.</param>
    /// <param name="control">1 is automatic. Above 1 it also reaches tones that are not lifted.</param>
    public static NoiseStrength For(IEnhancer enhancer, float control)
    {
        // The share of the output's noise that the lift added.
        float Lift(int level) => 1 - 1 / Math.Max(enhancer.GainOfGrey(level / 255f), 1);

        int peak = Enumerable.Range(1, 8).Select(step => 4 * step).MaxBy(Lift);
        float most = Lift(peak), area = 0;
        for (int level = peak; level < 255; level += 4) area += Lift(level) * 4 / 255;

        // The line from the peak that has the same area under it.
        float slope = -most * most / Math.Max(2 * area, 0.01f);
        float least = Math.Max(control - 1, 0);
        return new NoiseStrength(control * (most - slope * peak / 255), control * slope, least, Math.Max(control * most, least));
    }

    [MethodImpl(Inline)]
    public Floats At(Floats luma) => Min(Max(MulAdd(luma, Slope, AtBlack), Least), Most);
}
