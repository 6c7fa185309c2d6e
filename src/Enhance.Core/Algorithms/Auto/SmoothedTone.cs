namespace Enhance.Core.Algorithms.Auto;

/// <summary>
/// A bilateral filter, as a table: in each cell, the mean of the similar tones close by. Texture averages out, and an edge does not.
/// It must stay the same as training/looks/tones.py.
/// </summary>
internal static unsafe class SmoothedTone
{
    private const int Knots = ToneScale.Knots, Side = ToneMap.Side;

    /// <summary>Tones are similar within about this many knots.</summary>
    private const float Likeness = 1.8f;

    /// <summary>
    /// A tone that is rarer than this share stays itself, unless it is this many deviations darker than its surroundings.
    /// Then it is a twig or a lash, and goes with them.
    /// </summary>
    private const float RareShare = 0.1f, SpeckDeviations = 1.5f;

    private const float LeastWeight = 1e-12f;

    /// <summary>How much the cells around one count, along a side.</summary>
    private static readonly float[] Near = [0.4f, 0.8f, 1, 0.8f, 0.4f];

    private static readonly float[] Positions = [.. Enumerable.Range(0, Knots).Select(knot => (float)knot)];

    private static readonly float[] Alike =
        [.. Enumerable.Range(0, Knots * Knots).Select(pair => ToneGrid.Bell((pair % Knots - pair / Knots) / Likeness))];

    /// <summary>From the weight at each cell and knot to the smoothed tone there, in place.</summary>
    [MethodImpl(HotLoop)]
    public static float[] Of(float[] counts)
    {
        float[] turned = GC.AllocateUninitializedArray<float>(counts.Length);
        fixed (float* cells = counts, other = turned, alike = Alike, positions = Positions)
        {
            BlurAndTurn(cells, other);
            BlurAndTurn(other, cells);
            for (int cell = 0; cell < counts.Length; cell += Knots) Smooth(cells + cell, alike, positions);
        }

        return counts;
    }

    [MethodImpl(HotLoop)]
    private static void BlurAndTurn(float* from, float* to)
    {
        int radius = Near.Length / 2;
        for (int cell = 0; cell < Side * Side; cell++)
        {
            (int y, int x) = Math.DivRem(cell, Side);
            for (int knot = 0; knot < Knots; knot += Floats.Count)
            {
                Floats sum = Floats.Zero;
                for (int step = Math.Max(-radius, -x); step <= Math.Min(radius, Side - 1 - x); step++)
                    sum = MulAdd(Floats.Load(from + (cell + step) * Knots + knot), Near[step + radius], sum);
                sum.Store(to + (x * Side + y) * Knots + knot);
            }
        }
    }

    [MethodImpl(HotLoop)]
    private static void Smooth(float* cell, float* alike, float* positions)
    {
        // Few knots have any weight.
        int first = 0, last = Knots - 1;
        while (first < last && cell[first] <= 0) first++;
        while (first < last && cell[last] <= 0) last--;
        float* once = stackalloc float[Knots];
        float total = LeastWeight, sum = 0, spread = 0;
        for (int knot = first; knot <= last; knot++) (total, sum) = (total + cell[knot], sum + cell[knot] * knot);
        float mean = sum / total;
        for (int knot = first; knot <= last; knot++) spread += cell[knot] * (knot - mean) * (knot - mean);
        float darkest = mean - SpeckDeviations * MathF.Sqrt(spread / total);
        for (int knot = 0; knot < Knots; knot += Floats.Count)
        {
            Floats weights = All(RareShare * total), tones = weights * Max(Floats.Load(positions + knot), darkest);
            for (int other = first; other <= last; other++)
            {
                Floats weight = Floats.Load(alike + other * Knots + knot) * cell[other];
                weights += weight;
                tones = MulAdd(weight, other, tones);
            }

            (tones / weights).Store(once + knot);
        }

        // A second pass takes out the texture that the first leaves.
        for (int knot = 0; knot < Knots; knot += Floats.Count)
        {
            Floats tone = Floats.Load(once + knot);
            Ints below = Truncate(Min(tone, Knots - 2));
            ToneMap.Rounded(Lerp(Shuffles.Pick(once, below), Shuffles.Pick(once, below + 1), tone - ToFloats(below))).Store(cell + knot);
        }
    }
}
