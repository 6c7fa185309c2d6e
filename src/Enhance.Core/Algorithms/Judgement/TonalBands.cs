namespace Enhance.Core.Algorithms.Judgement;

/// <summary>A picture's cells, sorted by a value and cut into bands. Unlike a quantile, a band's mean never jumps across a gap in the histogram.</summary>
internal static class TonalBands
{
    public const int Count = 12;

    private const int Bins = 256;

    /// <summary>As shares of the cells' weight.</summary>
    private static readonly double[] Cuts = [0, 0.004, 0.02, 0.06, 0.15, 0.3, 0.5, 0.7, 0.85, 0.94, 0.98, 0.996, 1];

    /// <summary>Over the whole picture, of a function of its bands' means.</summary>
    public static float Mean(float[] means, Func<float, float> of) =>
        (float)means.Select((mean, band) => (Cuts[band + 1] - Cuts[band]) * of(mean)).Sum();

    /// <summary>Of a value from 0 to 1, lowest band first. A cell's W is its weight.</summary>
    [MethodImpl(HotLoop)]
    public static float[] Means(Vector4[] cells, Func<Vector4, float> valueOf)
    {
        var bins = new (double Weight, double Sum)[Bins];
        double total = 0;
        foreach (Vector4 cell in cells)
        {
            float value = valueOf(cell);
            ref (double Weight, double Sum) bin = ref bins[(int)(MathF.Sqrt(value) * (Bins - 1))];
            bin = (bin.Weight + cell.W, bin.Sum + cell.W * value);
            total += cell.W;
        }

        float[] means = new float[Count];
        for (int band = 0; band < Count; band++)
        {
            double from = Cuts[band] * total, to = Cuts[band + 1] * total, below = 0, sum = 0;
            foreach ((double weight, double binSum) in bins)
            {
                if (weight > 0 && below + weight > from && below < to) sum += binSum / weight * (Math.Min(below + weight, to) - Math.Max(below, from));
                below += weight;
            }

            means[band] = (float)(sum / (to - from));
        }

        return means;
    }
}
