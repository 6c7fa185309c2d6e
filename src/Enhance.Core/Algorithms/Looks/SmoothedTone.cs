namespace Enhance.Core.Algorithms.Looks;

/// <summary>
/// A bilateral filter, as a table: in each cell, the mean of the similar tones close by. Texture averages out, and an edge does not.
/// It must stay the same as training/looks/tones.py. All tables are by row, column and knot.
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

    /// <summary>Adds to each cell those around it, in place.</summary>
    public static float[] Spread(float[] counts)
    {
        fixed (float* cells = counts, turned = GC.AllocateUninitializedArray<float>(counts.Length))
        {
            SpreadAndTurn(cells, turned);
            SpreadAndTurn(turned, cells);
        }

        return counts;
    }

    /// <summary>The smoothed tones, from counts that have been spread.</summary>
    [MethodImpl(HotLoop)]
    public static float[] Of(float[] counts)
    {
        float[] tones = GC.AllocateUninitializedArray<float>(counts.Length);
        fixed (float* from = counts, to = tones, alike = Alike, positions = Positions)
        {
            for (int cell = 0; cell < counts.Length; cell += Knots) Smooth(from + cell, to + cell, alike, positions);
        }

        return tones;
    }

    /// <summary>Turns some other value's sums into its means over the similar tones close by. Sums and counts have been spread.</summary>
    [MethodImpl(HotLoop)]
    public static float[] Means(float[] sums, float[] counts)
    {
        float* own = stackalloc float[Knots];
        fixed (float* values = sums, all = counts, alike = Alike)
        {
            for (int cell = 0; cell < counts.Length; cell += Knots)
            {
                (int first, int last) = Present(all + cell);
                float sum = 0, total = LeastWeight;
                for (int knot = first; knot <= last; knot++)
                {
                    own[knot] = values[cell + knot];
                    (sum, total) = (sum + own[knot], total + all[cell + knot]);
                }

                for (int knot = 0; knot < Knots; knot += Floats.Count)
                {
                    Floats weights = All(RareShare * total), means = All(RareShare * sum);
                    for (int other = first; other <= last; other++)
                    {
                        Floats likeness = Floats.Load(alike + other * Knots + knot);
                        weights = MulAdd(likeness, all[cell + other], weights);
                        means = MulAdd(likeness, own[other], means);
                    }

                    (means / weights).Store(values + cell + knot);
                }
            }
        }

        return sums;
    }

    [MethodImpl(HotLoop)]
    private static void SpreadAndTurn(float* from, float* to)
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

    /// <summary>Few of a cell's knots have any weight.</summary>
    [MethodImpl(Inline)]
    private static (int First, int Last) Present(float* counts)
    {
        int first = 0, last = Knots - 1;
        while (first < last && counts[first] <= 0) first++;
        while (first < last && counts[last] <= 0) last--;
        return (first, last);
    }

    [MethodImpl(HotLoop)]
    private static void Smooth(float* counts, float* result, float* alike, float* positions)
    {
        (int first, int last) = Present(counts);
        float* once = stackalloc float[Knots];
        float total = LeastWeight, sum = 0, spread = 0;
        for (int knot = first; knot <= last; knot++) (total, sum) = (total + counts[knot], sum + counts[knot] * knot);
        float mean = sum / total;
        for (int knot = first; knot <= last; knot++) spread += counts[knot] * (knot - mean) * (knot - mean);
        float darkest = mean - SpeckDeviations * MathF.Sqrt(spread / total);
        for (int knot = 0; knot < Knots; knot += Floats.Count)
        {
            Floats weights = All(RareShare * total), tones = weights * Max(Floats.Load(positions + knot), darkest);
            for (int other = first; other <= last; other++)
            {
                Floats weight = Floats.Load(alike + other * Knots + knot) * counts[other];
                weights += weight;
                tones = MulAdd(weight, other, tones);
            }

            (tones / weights).Store(once + knot);
        }

        // A second pass takes out the texture that the first leaves.
        for (int knot = 0; knot < Knots; knot += Floats.Count)
            ToneMap.Rounded(ToneScale.Between(once, Floats.Load(once + knot))).Store(result + knot);
    }
}
