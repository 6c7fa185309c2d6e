using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>The measurements that <see cref="Faults"/> reads. Tones are lightness in 8-bit levels.</summary>
internal sealed class ExposureFacts
{
    private const int AreasOnLongSide = 24, LeastAreaSide = 6;
    private const float LevelsPerBin = 255f / Thumbnail.TopBin;

    private readonly Histogram cells, areas;

    public ExposureFacts(Thumbnail thumbnail)
    {
        cells = thumbnail.LightnessHistogram;
        areas = MeasureAreas(thumbnail);
        Mean = (float)cells.Mean * LevelsPerBin;
        Top = (Level(0.9985) + Level(0.9997)) / 2;
        Structure = (float)areas.Deviation * LevelsPerBin;
        Colourfulness = (float)((cells.Mean + 1) / (thumbnail.LumaHistogram.Mean + 1)) - 1;
        Glare = (float)thumbnail.LumaHistogram.MeanOf(bin => Soft.Ramp(bin * LevelsPerBin, 242, 255));
    }

    public float Mean { get; }

    /// <summary>The brightest part that is more than a speck.</summary>
    public float Top { get; }

    /// <summary>The deviation between large areas, which noise hardly adds to.</summary>
    public float Structure { get; }

    /// <summary>How far lightness exceeds luma: 0 for grey, about 0.1 for a colourful photo, more where a camera crushed the weaker channels.</summary>
    public float Colourfulness { get; }

    /// <summary>The share that is nearly white.</summary>
    public float Glare { get; }

    public float Level(double share) => cells.Quantile(share) * LevelsPerBin;

    /// <summary>The share of large areas that meet a soft condition on their lightness, from 0 to 1.</summary>
    public float AreaShare(Func<float, float> condition) => (float)areas.MeanOf(bin => condition(ValueOf(bin)));

    /// <summary>The exposure that brings the mean of all that is not nearly white to a target.</summary>
    public float StopsToSubjectMean(float target) => (float)Bisection.Solve(-8, 8, stops =>
    {
        float gain = float.Exp2((float)stops);
        return cells.MeanOf(bin => Soft.Ramp(bin * LevelsPerBin, 255, 235) * (Tone.Expose(ValueOf(bin), gain) - target));
    });

    private static float ValueOf(float bin) => (float)bin / Thumbnail.TopBin;

    [MethodImpl(HotLoop)]
    private static Histogram MeasureAreas(Thumbnail thumbnail)
    {
        int side = Math.Max(Math.Max(thumbnail.Width, thumbnail.Height) / AreasOnLongSide, LeastAreaSide);
        int columns = Math.Max(thumbnail.Width / side, 1), rows = Math.Max(thumbnail.Height / side, 1);
        var sums = new Vector2[columns * rows];
        ReadOnlySpan<float> lightness = thumbnail.Lightness, weight = thumbnail.Weight;
        float columnsPerCell = (float)columns / thumbnail.Width;
        for (int y = 0, i = 0; y < thumbnail.Height; y++)
        {
            int row = y * rows / thumbnail.Height * columns;
            for (int x = 0; x < thumbnail.Width; x++, i++) sums[row + (int)(x * columnsPerCell)] += new Vector2(lightness[i] * weight[i], weight[i]);
        }

        long[] counts = new long[Thumbnail.TopBin + 1];
        foreach (Vector2 sum in sums)
        {
            if (sum.Y > 0) counts[Thumbnail.Bin(Math.Min(sum.X / sum.Y, 1))] += (long)(sum.Y * Scene.FullWeight);
        }

        return new Histogram(counts);
    }
}
