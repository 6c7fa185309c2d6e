using Enhance.Core.Statistics;
using static Enhance.Core.Algorithms.ToneGrid;
using static Enhance.Core.Statistics.Thumbnail;

namespace Enhance.Core.Algorithms.Haze;

/// <summary>
/// The haze's colour, and its thickness at each place and tone, by the dark channel of He, Sun and Tang. A pixel's tone is its
/// darkest channel as a share of the veil's. Other tones hardly count for it, so a skyline gets no halo. No slider affects it.
/// </summary>
internal sealed class Veil
{
    /// <summary>Haze is taken off values raised to this power, between those stored and linear light.</summary>
    public const float Gamma = 1.25f;

    private const int Side = ToneGrid.Side;

    /// <summary>In cells. A light thing narrower than the window is a thing, not haze.</summary>
    private const int ColourRadius = 2, WindowRadius = 5;

    /// <summary>A cell's say in the veil's level, and in its hue, falls by e for this much less haze than the most.</summary>
    private const float LevelFalloff = 0.04f, HueFalloff = 0.15f;

    /// <summary>Where even the clearest part is veiled, every cell shows the hue, and the dark ones best.</summary>
    private const float VeiledHueFalloff = 1;

    /// <summary>A veil is light and pale. It lies a little above the haziest cells, so that their detail comes out too.</summary>
    private const float LeastLevel = 0.6f, LeastChannelShare = 0.7f, Headroom = 0.03f;

    /// <summary>Clear things have about this tone in their shadows.</summary>
    private const float ClearTone = 0.05f;

    /// <summary>A picture with real blacks is clear somewhere, so its light areas are less likely to be haze.</summary>
    private const float DarkestShare = 0.01f, MostWhenClear = 0.44f, MostPerDarkest = 1.6f, TrustWhenClear = 0.9f;

    /// <summary>The darkest tone of a clear picture, and of one that is veiled all over.</summary>
    private const float ClearDarkest = 0.08f, VeiledDarkest = 0.35f;

    /// <summary>A thin thing this dark, such as a fence, is near. It lowers the tone of what lies behind by only this.</summary>
    private const float NearTone = 0.22f, MostOfThinThing = 0.08f;

    /// <summary>A tone that is rare nearby is as thick as in the whole picture, where tones within about these knots help out.</summary>
    private const float RareWeight = 0.3f, SimilarKnots = 2, SimilarWeight = 0.004f;

    /// <summary>The range of tone within a cell of sky or fog, and of texture.</summary>
    private const float SmoothRange = 0.007f, RoughRange = 0.019f;

    /// <summary>A cell with a step this large lies across a skyline or a fence. Its tone is a mixture, so it hardly counts.</summary>
    private const float EvenStep = 0.03f, SkylineStep = 0.1f, SkylineWeight = 0.01f;

    /// <summary>Some of the cells must have weight.</summary>
    public Veil(Thumbnail thumbnail, Vector4[] cells, CancellationToken cancellation)
    {
        (Bounds, Cells) = (thumbnail.Bounds, cells);
        (Colour, SkyHue) = FindColour(cells);
        cancellation.ThrowIfCancellationRequested();
        (float[] darkest, float[] range) = FineTones(thumbnail.Square(2 * Side));
        cancellation.ThrowIfCancellationRequested();
        Blackest = FindBlackest(darkest);
        float most = MostWhenClear + MostPerDarkest * Blackest, clear = MathF.Pow(ClearTone, Gamma);
        Coverage = Soft.Ramp(Blackest, ClearDarkest, VeiledDarkest);
        float trust = float.Lerp(TrustWhenClear, 1, Coverage);
        cancellation.ThrowIfCancellationRequested();
        float[] seen = SeenPastThinThings(darkest, range), dark = Morphology.Open(seen, WindowRadius), beside = Morphology.Erode(dark, 1);
        float Step(int cell) => Math.Max(dark[cell] - beside[cell], seen[cell] - darkest[cell]);
        float Purity(int cell) => float.Lerp(1, SkylineWeight, Soft.Ramp(Step(cell), EvenStep, SkylineStep));
        float[] widest = Morphology.Close(range, WindowRadius);
        float Smooth(int cell) => (Soft.Ramp(range[cell], RoughRange, SmoothRange) + Soft.Ramp(widest[cell], RoughRange, SmoothRange)) / 2;
        float ThicknessOf(int cell) => trust * Soft.Ramp(MathF.Pow(Math.Min(dark[cell], most), Gamma), clear, 1);

        cancellation.ThrowIfCancellationRequested();
        float[] counts = Count(Purity), sums = Count(cell => Purity(cell) * ThicknessOf(cell)), totals = ByKnot(counts);
        cancellation.ThrowIfCancellationRequested();
        (float[] usual, float[] nearby) = (MeanOfSimilar(ByKnot(sums), totals), Gather(counts));
        cancellation.ThrowIfCancellationRequested();
        Thickness = MeansAround(Gather(sums), nearby, usual);
        cancellation.ThrowIfCancellationRequested();
        float[] smooth = Count(cell => Purity(cell) * Smooth(cell)), smoothTotals = ByKnot(smooth), smoothNearby = Gather(smooth);
        Smoothness = MeanOfSimilar(smoothTotals, totals);
        SmoothnessByRow = MeansAround(ByKnot(smoothNearby, Nodes), ByKnot(nearby, Nodes), Smoothness);
        float all = totals.Sum() + Tiny;
        Fog = smoothTotals.Sum() / all;
        Presence = SharesOfEachNode(nearby, smoothNearby, Array.ConvertAll(smoothTotals, total => total / all));
    }

    public PixelRect Bounds { get; }

    /// <summary>Red, green, blue and weight.</summary>
    public Vector4[] Cells { get; }

    public Vector3 Colour { get; }

    /// <summary>The colour of the very haziest part, with its brightest channel as 1.</summary>
    public Vector3 SkyHue { get; }

    /// <summary>The picture's darkest tone, short of a few cells.</summary>
    public float Blackest { get; }

    /// <summary>From 0 for a picture with real blacks to 1 for one that is veiled all over.</summary>
    public float Coverage { get; }

    /// <summary>From 0 to 1, by row, column and knot of the grid.</summary>
    public float[] Thickness { get; }

    /// <summary>In the same order: the share of the node's surroundings that has that tone.</summary>
    public float[] Presence { get; }

    /// <summary>By knot: the share of that tone that is as smooth as sky. A narrow patch counts half.</summary>
    public float[] Smoothness { get; }

    /// <summary>The same by row of the grid and knot. By node, each thing in a fog would get a dark cloud round it.</summary>
    public float[] SmoothnessByRow { get; }

    /// <summary>The same for the whole picture.</summary>
    public float Fog { get; }

    [MethodImpl(Inline)]
    public float ToneOf(Vector4 cell) => Math.Min(Darkest(cell / new Vector4(Colour, 1)), 1);

    private static (Vector3 Colour, Vector3 SkyHue) FindColour(Vector4[] cells)
    {
        float[] haze = Morphology.Erode(Array.ConvertAll(cells, cell => cell.W > 0 ? Darkest(cell) : float.NaN), ColourRadius);
        float most = haze.Max();
        Vector4 Mean(float falloff)
        {
            Vector4 sum = default;
            for (int i = 0; i < cells.Length; i++)
            {
                if (cells[i].W > 0) sum += (cells[i] with { W = 1 }) * (cells[i].W * MathF.Exp((haze[i] - most) / falloff));
            }

            return sum / sum.W;
        }

        Vector4 sky = Mean(LevelFalloff);
        float veiled = Soft.Ramp(FindBlackest(haze) / (most + Tiny), ClearDarkest, VeiledDarkest);
        Vector3 hue = Hue(Mean(1 / float.Lerp(1 / HueFalloff, 1 / VeiledHueFalloff, veiled)));
        return (Math.Min(Math.Max(Brightest(sky), LeastLevel) + Headroom, 1) * hue, Hue(sky));
    }

    private static Vector3 Hue(Vector4 colour) => Vector3.Max(
        new Vector3(colour.X + Tiny, colour.Y + Tiny, colour.Z + Tiny) / (Brightest(colour) + Tiny), new Vector3(LeastChannelShare));

    private static float[] SeenPastThinThings(float[] darkest, float[] range)
    {
        float[] seen = Morphology.Close([.. darkest.Zip(range, (least, span) => least + span)], 1);
        float[] blackest = Morphology.Erode(darkest, WindowRadius);
        for (int i = 0; i < seen.Length; i++)
            seen[i] = darkest[i] + Math.Max(seen[i] - MostOfThinThing - darkest[i], 0) * Soft.Ramp(blackest[i], VeiledDarkest, NearTone);
        return seen;
    }

    /// <summary>What is smooth counts by its share of the whole picture, or a plain sky would change towards a plain ground.</summary>
    [MethodImpl(HotLoop)]
    private static float[] SharesOfEachNode(float[] counts, float[] smooth, float[] smoothShares)
    {
        float[] shares = new float[counts.Length];
        for (int node = 0; node < counts.Length; node += Knots)
        {
            float total = Tiny;
            for (int i = node; i < node + Knots; i++) total += counts[i];
            for (int i = node; i < node + Knots; i++) shares[i] = (counts[i] - smooth[i]) / total + smoothShares[i - node];
        }

        return shares;
    }

    private static float[] MeanOfSimilar(float[] sums, float[] counts)
    {
        float[] means = new float[Knots];
        for (int knot = 0; knot < Knots; knot++)
        {
            Vector2 mean = default;
            for (int other = 0; other < Knots; other++)
                mean += new Vector2(sums[other], counts[other]) * (other == knot ? 1 : SimilarWeight * Bell((other - knot) / SimilarKnots));
            means[knot] = mean.X / Math.Max(mean.Y, float.Epsilon);
        }

        return means;
    }

    [MethodImpl(HotLoop)]
    private static float[] MeansAround(float[] sums, float[] counts, float[] usual)
    {
        for (int i = 0; i < sums.Length; i++) sums[i] = (sums[i] + RareWeight * usual[i % Knots]) / (counts[i] + RareWeight);
        return sums;
    }

    /// <summary>The totals for each knot, in each of some equal parts.</summary>
    [MethodImpl(HotLoop)]
    private static float[] ByKnot(float[] values, int parts = 1)
    {
        float[] totals = new float[parts * Knots];
        for (int part = 0, length = values.Length / parts; part < parts; part++)
        {
            for (int i = 0; i < length; i++) totals[part * Knots + i % Knots] += values[part * length + i];
        }

        return totals;
    }

    /// <summary>The darkest tone of each cell's four quarters, and their range.</summary>
    [MethodImpl(HotLoop)]
    private (float[] Darkest, float[] Range) FineTones(Vector4[] quarters)
    {
        float[] darkest = new float[Cells.Length], range = new float[Cells.Length];
        for (int i = 0; i < Cells.Length; i++)
        {
            float least = ToneOf(Cells[i]), most = least;
            for (int corner = 0; corner < 4; corner++)
            {
                Vector4 quarter = quarters[(i / Side * 2 + corner / 2) * 2 * Side + i % Side * 2 + corner % 2];
                if (quarter.W > 0) (least, most) = (Math.Min(least, ToneOf(quarter)), Math.Max(most, ToneOf(quarter)));
            }

            (darkest[i], range[i]) = Cells[i].W > 0 ? (least, most - least) : (float.NaN, float.NaN);
        }

        return (darkest, range);
    }

    private static float FindBlackest(float[] tones)
    {
        float[] visible = Array.FindAll(tones, tone => !float.IsNaN(tone));
        Array.Sort(visible);
        return visible[(int)(DarkestShare * visible.Length)];
    }

    /// <summary>A value of each visible cell times its weight, shared between the two knots around its tone.</summary>
    [MethodImpl(HotLoop)]
    private float[] Count(Func<int, float> value)
    {
        float[] counts = new float[Cells.Length * Knots];
        for (int i = 0; i < Cells.Length; i++)
        {
            if (Cells[i].W == 0) continue;
            float position = ToneOf(Cells[i]) * LastKnot, weighed = value(i) * Cells[i].W;
            int knot = Math.Min((int)position, LastKnot - 1);
            (counts[i * Knots + knot], counts[i * Knots + knot + 1]) = ((knot + 1 - position) * weighed, (position - knot) * weighed);
        }

        return counts;
    }
}
