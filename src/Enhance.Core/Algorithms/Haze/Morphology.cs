namespace Enhance.Core.Algorithms.Haze;

/// <summary>The least and the most of a square window, on a square of cells. NaN marks a cell that is hidden, and stays there.</summary>
internal static class Morphology
{
    private const int Side = ToneGrid.Side;

    public static float[] Erode(float[] values, int radius) => Hide(LeastAndTurn(LeastAndTurn(values, radius), radius), values);

    /// <summary>Takes away light things narrower than the window, and leaves the edges of all others where they are.</summary>
    public static float[] Open(float[] values, int radius) => Dilate(Erode(values, radius), radius);

    /// <summary>The same for dark things.</summary>
    public static float[] Close(float[] values, int radius) => Erode(Dilate(values, radius), radius);

    private static float[] Dilate(float[] values, int radius) => Negated(Erode(Negated(values), radius));

    private static float[] Negated(float[] values) => Array.ConvertAll(values, value => -value);

    private static float[] Hide(float[] values, float[] original)
    {
        for (int i = 0; i < values.Length; i++) values[i] = float.IsNaN(original[i]) ? float.NaN : values[i];
        return values;
    }

    [MethodImpl(HotLoop)]
    private static float[] LeastAndTurn(float[] values, int radius)
    {
        float[] turned = new float[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            int x = i % Side;
            float least = float.MaxValue;
            for (int other = i - Math.Min(radius, x), last = i + Math.Min(radius, Side - 1 - x); other <= last; other++)
                least = values[other] < least ? values[other] : least;
            turned[x * Side + i / Side] = least;
        }

        return turned;
    }
}
