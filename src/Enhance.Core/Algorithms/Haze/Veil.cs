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
    private const float DarkestShare = 0.01f, MostWhenClear = 0.4f, MostPerDarkest = 1.6f, TrustWhenClear = 0.9f;

    /// <summary>The darkest tone of a clear picture, and of one that is veiled all over.</summary>
    private const float ClearDarkest = 0.08f, VeiledDarkest = 0.35f;

    /// <summary>A tone that is missing nearby takes its thickness from those within about this many knots, or else from any.</summary>
    private const float SimilarKnots = 2, SimilarWeight = 0.004f, AnyWeight = 1e-6f;

    /// <summary>The range of tone within a cell of sky and of texture, and the rough cells assumed for every tone.</summary>
    private const float SmoothRange = 0.007f, RoughRange = 0.019f, AssumedRough = 40;

    /// <summary>Shares of the picture that are smooth.</summary>
    private const float SomeFog = 0.45f, MostlyFog = 0.7f;

    /// <summary>A cell this much hazier than its neighbour lies across a skyline. Its tone is a mixture, so it hardly counts.</summary>
    private const float EvenStep = 0.03f, SkylineStep = 0.1f, SkylineWeight = 0.01f;

    private static readonly float[] Similarity =
    [
        .. from pair in Enumerable.Range(0, Knots * Knots)
           let apart = pair / Knots - pair % Knots
           select (apart == 0 ? 1 : 0) + SimilarWeight * Bell(apart / SimilarKnots) + AnyWeight,
    ];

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
        float[] dark = Morphology.Open(darkest, WindowRadius), beside = Morphology.Erode(dark, 1);
        float ThicknessOf(float tone) => trust * Soft.Ramp(MathF.Pow(Math.Min(tone, most), Gamma), clear, 1);
        float Purity(int cell) => float.Lerp(1, SkylineWeight, Soft.Ramp(dark[cell] - beside[cell], EvenStep, SkylineStep));

        cancellation.ThrowIfCancellationRequested();
        float[] counts = Count(Purity), nearby = Gather(counts);
        cancellation.ThrowIfCancellationRequested();
        Thickness = MeanOfSimilar(Gather(Count(cell => Purity(cell) * ThicknessOf(dark[cell]))), nearby);
        cancellation.ThrowIfCancellationRequested();
        Presence = SharesOfEachNode(nearby);
        float[] smooth = Count(cell => Purity(cell) * Soft.Ramp(range[cell], RoughRange, SmoothRange));
        (Smoothness, Fog) = (ShareByKnot(smooth, counts), Soft.Ramp(smooth.Sum() / (counts.Sum() + Tiny), SomeFog, MostlyFog));
        Thinnest = ThicknessOf(Blackest);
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

    /// <summary>By knot: the share of that tone that is as smooth as sky.</summary>
    public float[] Smoothness { get; }

    /// <summary>From 0 for a picture with detail to 1 for one that is mostly as smooth as sky.</summary>
    public float Fog { get; }

    /// <summary>The thickness that lies over all of the picture.</summary>
    public float Thinnest { get; }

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

    [MethodImpl(HotLoop)]
    private static float[] MeanOfSimilar(float[] sums, float[] counts)
    {
        float[] means = new float[sums.Length];
        for (int i = 0; i < means.Length; i++)
        {
            Vector4 sum = default, count = default;
            for (int other = 0, knot = i % Knots; other < Knots; other += 4)
            {
                var similarity = new Vector4(Similarity.AsSpan(knot * Knots + other));
                sum += similarity * new Vector4(sums.AsSpan(i - knot + other));
                count += similarity * new Vector4(counts.AsSpan(i - knot + other));
            }

            means[i] = Vector4.Dot(sum, Vector4.One) / Math.Max(Vector4.Dot(count, Vector4.One), float.Epsilon);
        }

        return means;
    }

    [MethodImpl(HotLoop)]
    private static float[] SharesOfEachNode(float[] counts)
    {
        float[] shares = new float[counts.Length];
        for (int node = 0; node < counts.Length; node += Knots)
        {
            float total = Tiny;
            for (int i = node; i < node + Knots; i++) total += counts[i];
            for (int i = node; i < node + Knots; i++) shares[i] = counts[i] / total;
        }

        return shares;
    }

    /// <summary>Over the whole picture, because a share that changed towards the skyline would be a halo.</summary>
    [MethodImpl(HotLoop)]
    private static float[] ShareByKnot(float[] parts, float[] counts)
    {
        var totals = new Vector2[Knots];
        for (int i = 0; i < parts.Length; i++) totals[i % Knots] += new Vector2(parts[i], counts[i]);
        float[] shares = new float[Knots];
        for (int knot = 0; knot < Knots; knot++)
        {
            var near = new Vector2(0, AssumedRough);
            for (int other = 0; other < Knots; other++) near += totals[other] * Bell(other - knot);
            shares[knot] = near.X / near.Y;
        }

        return shares;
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

            (darkest[i], range[i]) = (Cells[i].W > 0 ? least : float.NaN, most - least);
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
