using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>
/// A tone curve for each point of a coarse grid: the stops to add at each of a few tones. A pixel's lighting is judged from
/// nearby pixels of a similar tone only (a bilateral grid), so a shadow and the sky beside it do not affect each other: no halo.
/// </summary>
internal sealed class GainGrid
{
    private const int Knots = Look.Knots;
    private const float ToneSigma = 1.1f;

    /// <summary>A tone with less of the neighbourhood than this is a detail, like a branch against the sky, and takes its lighting from the rest.</summary>
    private const float LeastArea = 0.16f;

    /// <summary>How far the gain may fall from one knot to the next; at the full spacing, different tones would merge.</summary>
    private const float SteepestFall = 0.87f * Look.KnotSpacing;

    public GainGrid(Thumbnail thumbnail, Look look)
    {
        var tones = new ToneGrid(thumbnail, look);
        (Bounds, Columns, Rows) = (thumbnail.Bounds, tones.Columns, tones.Rows);
        Gains = new float[Columns * Rows * Knots];
        float[] similarity = new float[Knots * ToneGrid.Bins];
        for (int i = 0; i < similarity.Length; i++)
        {
            float distance = (Look.ToneOf(i / ToneGrid.Bins) - ToneGrid.ToneOf(i % ToneGrid.Bins)) / ToneSigma;
            similarity[i] = MathF.Exp(-distance * distance / 2);
        }

        for (int node = 0; node < Columns * Rows; node++) FillCurve(look, tones.Around(node), similarity, Gains.AsSpan(node * Knots, Knots));
    }

    /// <summary>The first and last nodes lie on the edges of this rectangle.</summary>
    public PixelRect Bounds { get; }

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>By row, column and knot.</summary>
    public float[] Gains { get; }

    [MethodImpl(HotLoop)]
    private static void FillCurve(Look look, ReadOnlySpan<Vector2> bins, float[] similarity, Span<float> curve)
    {
        Vector2 all = Vector2.Zero;
        foreach (Vector2 bin in bins) all += bin;
        float total = Math.Max(all.Y, 1e-20f), overall = all.X / total;
        for (int knot = 0; knot < Knots; knot++)
        {
            Vector2 similar = Vector2.Zero;
            float alike = 0;
            for (int bin = 0; bin < bins.Length; bin++)
            {
                float weight = similarity[knot * bins.Length + bin];
                similar += bins[bin] * weight;
                alike += bins[bin].Y * weight * weight * weight;
            }

            float tone = Look.ToneOf(knot), lighting = similar.X / Math.Max(similar.Y, 1e-20f);
            float asArea = look.ShadowGain(lighting) + look.HighlightGain(lighting) + look.DetailAt(lighting) * Math.Clamp(tone - lighting, -1.5f, 1.5f);
            float asDetail = look.ShadowGain(Math.Max(tone, overall)) + look.HighlightGain(Math.Min(tone, overall));
            float area = Math.Min(similar.Y / total / LeastArea, 1);
            curve[knot] = float.Lerp(asDetail, asArea, area * (2 - area)) + look.Curve[knot];

            // Where the curve is too steep, the tones that few pixels have give way first.
            if (knot > 0) curve[knot] += Math.Max(1 - alike / total / LeastArea, 0) * Math.Max(curve[knot - 1] - SteepestFall - curve[knot], 0);
        }

        for (int knot = Knots - 2; knot >= 0; knot--) curve[knot] = Math.Min(curve[knot], curve[knot + 1] + SteepestFall);
    }
}
