using Enhance.Core.Engine;
using Enhance.Core.Statistics;
using static Enhance.Core.Statistics.Thumbnail;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>What the network sees of a picture. It must stay the same as training/features.py.</summary>
internal sealed class Features
{
    public const int Side = 64, PlaneSide = Side / 2, PlaneCount = 8;

    private const int Bands = TonalBands.Count;

    /// <summary>Tints are small beside the other inputs.</summary>
    private const float TintScale = 4;

    /// <summary>The values of a cell whose bands are in the summary.</summary>
    private static readonly Func<Vector4, float>[] Series = [Luma, cell => cell.X, cell => cell.Y, cell => cell.Z, Brightest, Darkest];

    private readonly float[] planes = new float[PlaneSide * PlaneSide * PlaneCount];
    private readonly float floor;

    /// <param name="cells">Red, green, blue and weight, in rows of <see cref="Side"/>. Some must have weight.</param>
    public Features(Vector4[] cells)
    {
        White = BurntWhite(cells);
        var scale = new Vector4(White, White, White, 1);
        if (White < 1) cells = Array.ConvertAll(cells, cell => Vector4.Min(cell / scale, Vector4.One));
        float[] bands = new float[Series.Length * Bands];
        for (int i = 0; i < Series.Length; i++) TonalBands.Means(cells, Series[i]).CopyTo(bands, i * Bands);
        Vector3 Channels(int band) => new(bands[Bands + band], bands[2 * Bands + band], bands[3 * Bands + band]);

        // The ends are left out, so that a lamp or a date stamp does not count.
        float chroma = 0;
        for (int band = 3; band < 9; band++) Key += bands[band] / 6;
        for (int band = 0; band < Bands; band++) chroma += Math.Abs(bands[4 * Bands + band] - bands[5 * Bands + band]) / Bands;
        floor = 0.1f * Key + 0.5f * Rgb.PerLevel;
        StopsToMiddleGrey = MathF.Log2((1 - Key + Rgb.PerLevel) / (Key + 0.5f * Rgb.PerLevel));
        HasColour = Math.Min(chroma / (0.2f * Rgb.PerLevel), 1);
        (Low, High, Tints) = ((Channels(0) + Channels(1)) / 2, Channels(Bands - 2), LightGuesses.Of(cells, Side, floor));

        List<float> summary = [StopsToMiddleGrey, HasColour, Key, Low.X, Low.Y, Low.Z, High.X, High.Y, High.Z];
        foreach (Vector3 tint in Tints) summary.AddRange(TintScale * tint.X, TintScale * tint.Y, TintScale * tint.Z);
        foreach (float band in bands) summary.Add(2 * band - 1);
        foreach (float band in bands) summary.Add(Relative(band));
        Summary = [.. summary];
        FillPlanes(cells);
    }

    /// <summary>Where highlights have burnt out short of 1, the level at which they lie; otherwise 1. All the rest sees it as 1.</summary>
    public float White { get; }

    public float[] Summary { get; }

    /// <summary>The typical luma.</summary>
    public float Key { get; }

    public float StopsToMiddleGrey { get; }

    /// <summary>0 for a grey picture, and 1 for almost any other.</summary>
    public float HasColour { get; }

    /// <summary>Each channel's darkest values.</summary>
    public Vector3 Low { get; }

    /// <summary>Each channel's lightest values, short of the very top, which may be a caption or a lamp.</summary>
    public Vector3 High { get; }

    public Vector3[] Tints { get; }

    [MethodImpl(HotLoop)]
    public float[] Planes(bool mirrored)
    {
        if (!mirrored) return planes;
        float[] mirror = new float[planes.Length];
        for (int i = 0; i < PlaneSide * PlaneSide; i++)
            planes.AsSpan(i * PlaneCount, PlaneCount).CopyTo(mirror.AsSpan((i ^ (PlaneSide - 1)) * PlaneCount));
        return mirror;
    }

    /// <summary>The very top band is left out: it may be a caption. A flat top that is much darker is a sky or a wall.</summary>
    private static float BurntWhite(Vector4[] cells)
    {
        float[] bands = TonalBands.Means(cells, Brightest);
        float below = bands[^3], top = bands[^2], isFlat = Soft.Ramp(top - below, 2.5f * Rgb.PerLevel, Rgb.PerLevel);
        return 1 - (1 - top) * isFlat * Soft.Ramp(top, 0.89f, 0.95f) * Soft.Ramp(top, 0.995f, 0.975f);
    }

    /// <summary>The differences from a cell's four neighbours. Drawings and screenshots have areas far flatter than any photo's.</summary>
    [MethodImpl(Inline)]
    private static float Steps(Vector4[] cells, float[] lumas, int i)
    {
        int left = i % Side > 0 ? i - 1 : i, right = i % Side < Side - 1 ? i + 1 : i;
        int above = i >= Side ? i - Side : i, below = i + Side < lumas.Length ? i + Side : i;
        float own = lumas[i];
        return (Math.Abs(lumas[left] - own) * cells[left].W + Math.Abs(lumas[right] - own) * cells[right].W)
            + (Math.Abs(lumas[above] - own) * cells[above].W + Math.Abs(lumas[below] - own) * cells[below].W);
    }

    [MethodImpl(Inline)]
    private float Relative(float value) => 0.5f * MathF.Log2((value + floor) / (Key + floor));

    /// <summary>The last plane counts the weight, until it is replaced by the height in the picture.</summary>
    [MethodImpl(HotLoop)]
    private void FillPlanes(Vector4[] cells)
    {
        float[] lumas = Array.ConvertAll(cells, Luma);
        var sums = new (Vector4 First, Vector4 Second)[PlaneSide * PlaneSide];
        for (int i = 0; i < cells.Length; i++)
        {
            Vector4 cell = cells[i];
            float luma = lumas[i], perTone = 1 / (luma + floor), share = cell.W / 4;
            float nearWhite = 0.06f / (1.06f - Brightest(cell)), flatness = 2 * floor / (floor + 20 * Steps(cells, lumas, i));
            ref (Vector4 First, Vector4 Second) sum = ref sums[i / (2 * Side) * PlaneSide + i % Side / 2];
            sum.First += new Vector4(2 * luma - 1, 2 * Darkest(cell) - 1, Relative(luma), 2 * (cell.X - luma) * perTone) * share;
            sum.Second += new Vector4((cell.Z - luma) * perTone, nearWhite, flatness, 1) * share;
        }

        // What is hidden looks like the mean of the rest, so that a selection's outline is not judged.
        Vector4 first = default, second = default;
        foreach ((Vector4 First, Vector4 Second) sum in sums) (first, second) = (first + sum.First, second + sum.Second);
        for (int i = 0; i < sums.Length; i++)
        {
            float hidden = (1 - sums[i].Second.W) / second.W, height = 2f * (i / PlaneSide) / (PlaneSide - 1) - 1;
            (sums[i].First + first * hidden).CopyTo(planes, i * PlaneCount);
            ((sums[i].Second + second * hidden) with { W = height }).CopyTo(planes, i * PlaneCount + 4);
        }
    }
}
