namespace Enhance.Core;

/// <summary>The measurements that <see cref="Diagnosis"/> reads. Tones are in 8-bit levels unless named luma.</summary>
internal sealed class ExposureFacts
{
    private const int AreasOnLongSide = 24, LeastAreaSide = 6;
    private const float LevelsPerBin = 255f / Thumbnail.TopBin;

    private readonly Histogram cells, areas;

    public ExposureFacts(Thumbnail thumbnail)
    {
        cells = thumbnail.Histogram;
        areas = MeasureAreas(thumbnail);
        Mean = (float)cells.Mean * LevelsPerBin;
        Top = (Level(0.998) + Level(0.9995)) / 2;
        Structure = (float)areas.Deviation * LevelsPerBin;
        BlownShare = (float)cells.MeanOf(bin => Tone.Ramp(bin * LevelsPerBin, 252, 255));
    }

    public float Mean { get; }

    /// <summary>The brightest part that is more than a speck.</summary>
    public float Top { get; }

    /// <summary>The deviation between large areas, which noise hardly adds to.</summary>
    public float Structure { get; }

    public float BlownShare { get; }

    public float Level(double share) => cells.Quantile(share) * LevelsPerBin;

    /// <summary>The share of large areas that meet a soft condition on their luma.</summary>
    public float AreaShare(Func<float, float> condition) => (float)areas.MeanOf(bin => condition(LumaOf(bin)));

    /// <summary>The exposure that brings the mean luma to a target.</summary>
    public float StopsToMean(float target) => Solve(target, _ => 1);

    /// <summary>The same, leaving out what is nearly white.</summary>
    public float StopsToSubjectMean(float target) => Solve(target, luma => Tone.Ramp(255 * luma, 254, 244));

    private static float LumaOf(int bin) => (float)bin / Thumbnail.TopBin;

    [MethodImpl(HotLoop)]
    private static Histogram MeasureAreas(Thumbnail thumbnail)
    {
        int side = Math.Max(Math.Max(thumbnail.Width, thumbnail.Height) / AreasOnLongSide, LeastAreaSide);
        int columns = Math.Max(thumbnail.Width / side, 1), rows = Math.Max(thumbnail.Height / side, 1);
        var sums = new Vector2[columns * rows];
        ReadOnlySpan<float> luma = thumbnail.Luma, weight = thumbnail.Weight;
        float columnsPerCell = (float)columns / thumbnail.Width;
        for (int y = 0, i = 0; y < thumbnail.Height; y++)
        {
            int row = y * rows / thumbnail.Height * columns;
            for (int x = 0; x < thumbnail.Width; x++, i++) sums[row + (int)(x * columnsPerCell)] += new Vector2(luma[i] * weight[i], weight[i]);
        }

        long[] counts = new long[Thumbnail.TopBin + 1];
        foreach (Vector2 sum in sums)
        {
            if (sum.Y > 0) counts[Thumbnail.Bin(Math.Min(sum.X / sum.Y, 1))] += (long)(sum.Y * Scene.FullWeight);
        }

        return new Histogram(counts);
    }

    private float Solve(float target, Func<float, float> counts) => (float)Bisection.Solve(-8, 8, stops =>
    {
        float gain = float.Exp2((float)stops);
        return cells.MeanOf(bin => counts(LumaOf(bin)) * (Tone.Expose(LumaOf(bin), gain) - target));
    });
}
