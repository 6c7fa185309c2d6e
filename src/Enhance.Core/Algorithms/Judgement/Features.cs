using Enhance.Core.Engine;
using static Enhance.Core.Statistics.Thumbnail;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>What the network sees of a picture. It must stay the same as training/features.py.</summary>
internal sealed class Features
{
    public const int Side = 64, PlaneCount = 8;

    private const int Bins = 256, Series = 6, Bands = 12;

    /// <summary>The cells, sorted by value, are cut at these shares of their weight.</summary>
    private static readonly double[] Cuts = [0, 0.004, 0.02, 0.06, 0.15, 0.3, 0.5, 0.7, 0.85, 0.94, 0.98, 0.996, 1];

    private readonly float[] planes = new float[Side * Side * PlaneCount];

    /// <param name="cells">Red, green, blue and weight, in rows of <see cref="Side"/>. Some must have weight, and those without are black.</param>
    [MethodImpl(HotLoop)]
    public Features(Vector4[] cells)
    {
        float[] bands = BandMeans(cells);

        // The ends are left out, so that a lamp or a date stamp does not count.
        float key = 0, chroma = 0;
        for (int band = 3; band < 9; band++) key += bands[band] / 6;
        for (int band = 0; band < Bands; band++) chroma += Math.Abs(bands[4 * Bands + band] - bands[5 * Bands + band]) / Bands;
        float floor = 0.1f * key + 0.5f * Rgb.PerLevel;
        float Relative(float value) => 0.5f * MathF.Log2((value + floor) / (key + floor));

        Summary[0] = MathF.Log2((1 - key + Rgb.PerLevel) / (key + 0.5f * Rgb.PerLevel));
        Summary[1] = Math.Min(chroma / (0.2f * Rgb.PerLevel), 1);
        for (int i = 0; i < bands.Length; i++) (Summary[2 + i], Summary[2 + bands.Length + i]) = (2 * bands[i] - 1, Relative(bands[i]));

        float[] lumas = Array.ConvertAll(cells, Luma);
        for (int i = 0; i < cells.Length; i++)
        {
            Vector4 cell = cells[i];
            float luma = lumas[i], perTone = 1 / (luma + floor), nearWhite = 0.06f / (1.06f - Brightest(cell)), flatness = 2 * floor / (floor + 20 * Steps(lumas, i));
            (new Vector4(2 * luma - 1, 2 * Darkest(cell) - 1, 1, Relative(luma)) * cell.W).CopyTo(planes, i * PlaneCount);
            (new Vector4(2 * (cell.X - luma) * perTone, (cell.Z - luma) * perTone, nearWhite, flatness) * cell.W).CopyTo(planes, i * PlaneCount + 4);
        }
    }

    public float[] Summary { get; } = new float[2 + 2 * Series * Bands];

    public float StopsToMiddleGrey => Summary[0];

    /// <summary>0 for a grey picture, and 1 for almost any other.</summary>
    public float HasColour => Summary[1];

    [MethodImpl(HotLoop)]
    public float[] Planes(bool mirrored)
    {
        if (!mirrored) return planes;
        float[] mirror = new float[planes.Length];
        for (int i = 0; i < Side * Side; i++) planes.AsSpan(i * PlaneCount, PlaneCount).CopyTo(mirror.AsSpan((i ^ (Side - 1)) * PlaneCount));
        return mirror;
    }

    /// <summary>For luma, each channel, the brightest and the darkest: the mean between each two cuts. Unlike a quantile, it never jumps across a gap.</summary>
    [MethodImpl(HotLoop)]
    private static float[] BandMeans(Vector4[] cells)
    {
        var bins = new (double Weight, double Sum)[Series * Bins];
        double total = 0;
        foreach (Vector4 cell in cells)
        {
            ReadOnlySpan<float> values = [Luma(cell), cell.X, cell.Y, cell.Z, Brightest(cell), Darkest(cell)];
            for (int series = 0; series < Series; series++)
            {
                ref (double Weight, double Sum) bin = ref bins[series * Bins + (int)(MathF.Sqrt(values[series]) * (Bins - 1))];
                bin = (bin.Weight + cell.W, bin.Sum + cell.W * values[series]);
            }

            total += cell.W;
        }

        float[] means = new float[Series * Bands];
        for (int i = 0; i < means.Length; i++)
        {
            double from = Cuts[i % Bands] * total, to = Cuts[i % Bands + 1] * total, below = 0, sum = 0;
            foreach ((double weight, double binSum) in bins.AsSpan(i / Bands * Bins, Bins))
            {
                if (weight > 0 && below + weight > from && below < to) sum += binSum / weight * (Math.Min(below + weight, to) - Math.Max(below, from));
                below += weight;
            }

            means[i] = (float)(sum / (to - from));
        }

        return means;
    }

    /// <summary>The differences from a cell's four neighbours.</summary>
    [MethodImpl(Inline)]
    private static float Steps(float[] lumas, int i)
    {
        float own = lumas[i], left = i % Side > 0 ? lumas[i - 1] : own, right = i % Side < Side - 1 ? lumas[i + 1] : own;
        float above = i >= Side ? lumas[i - Side] : own, below = i + Side < lumas.Length ? lumas[i + Side] : own;
        return (Math.Abs(left - own) + Math.Abs(right - own)) + (Math.Abs(above - own) + Math.Abs(below - own));
    }
}
