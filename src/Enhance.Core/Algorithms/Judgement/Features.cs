using Enhance.Core.Engine;
using Enhance.Core.Statistics;
using static Enhance.Core.Statistics.Thumbnail;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>What the network sees of a picture. It must stay the same as training/features.py.</summary>
internal sealed class Features
{
    public const int Side = 64, PlaneCount = 8;

    private const int Bands = TonalBands.Count;

    /// <summary>The values of a cell whose bands are in the summary.</summary>
    private static readonly Func<Vector4, float>[] Series = [Luma, cell => cell.X, cell => cell.Y, cell => cell.Z, Brightest, Darkest];

    private readonly float[] planes = new float[Side * Side * PlaneCount];

    /// <param name="cells">Red, green, blue and weight, in rows of <see cref="Side"/>. Some must have weight, and those without are black.</param>
    [MethodImpl(HotLoop)]
    public Features(Vector4[] cells)
    {
        White = WhiteLevel(cells);
        var scale = new Vector4(White, White, White, 1);
        if (White < 1) cells = Array.ConvertAll(cells, cell => Vector4.Min(cell / scale, Vector4.One));
        float[] bands = new float[Series.Length * Bands];
        for (int i = 0; i < Series.Length; i++) TonalBands.Means(cells, Series[i]).CopyTo(bands, i * Bands);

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

    /// <summary>Where highlights have burnt out short of 1, the level at which they lie; otherwise 1. The network sees it as 1.</summary>
    public float White { get; }

    public float[] Summary { get; } = new float[2 + 2 * Series.Length * Bands];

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

    /// <summary>The very top band is left out: it may be a caption, or JPEG's ringing. A flat top that is much darker is a sky or a wall.</summary>
    private static float WhiteLevel(Vector4[] cells)
    {
        float[] bands = TonalBands.Means(cells, Brightest);
        float below = bands[^3], top = bands[^2];
        return 1 - (1 - top) * Soft.Ramp(top - below, 2.5f * Rgb.PerLevel, Rgb.PerLevel) * Soft.Ramp(top, 0.89f, 0.95f) * Soft.Ramp(top, 0.995f, 0.975f);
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
