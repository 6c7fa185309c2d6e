using Enhance.Core.Engine;
using Enhance.Core.Statistics;
using static Enhance.Core.Statistics.Thumbnail;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>What the network sees of a picture. It must stay the same as training/looks/features.py.</summary>
internal sealed class Features
{
    public const int Side = 64, SummaryLength = 23 + 2 * 6 * Bands;

    private const int Bands = TonalBands.Count;

    /// <summary>The mean chroma from which a picture has any colour, and the ramp over which it comes to have plenty.</summary>
    private const float SomeChroma = 0.2f * Rgb.PerLevel, FaintChroma = 1.5f * Rgb.PerLevel, PlainChroma = 10 * Rgb.PerLevel;

    /// <summary>Tints are small beside the other inputs.</summary>
    private const float TintScale = 4;

    /// <summary>As in a camera's meter the middle counts most, so that a date stamp, or what a crop adds or takes, counts little.</summary>
    private const float RimCells = 10, RimWeight = 0.1f;

    /// <summary>The values of a cell whose bands are in the summary.</summary>
    private static readonly Func<Vector4, float>[] Series = [Luma, cell => cell.X, cell => cell.Y, cell => cell.Z, Brightest, Darkest];

    /// <summary>By row or column.</summary>
    private static readonly float[] Metering =
    [
        .. from cell in Enumerable.Range(0, Side)
           select float.Lerp(RimWeight, 1, Soft.Ramp(Math.Min(cell, Side - 1 - cell) + 0.5f, 0, RimCells)),
    ];

    /// <param name="visible">Red, green, blue and weight, in rows of <see cref="Side"/>. Some must have weight.</param>
    public Features(Vector4[] visible)
    {
        Vector4[] cells = Metered(visible);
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
        float floor = 0.1f * Key + 0.5f * Rgb.PerLevel;
        Lumas = Array.ConvertAll(bands[..Bands], luma => luma * White);
        StopsToMiddleGrey = MathF.Log2((1 - Key + Rgb.PerLevel) / (Key + 0.5f * Rgb.PerLevel));
        (HasColour, Colourful) = (Math.Min(chroma / SomeChroma, 1), Soft.Ramp(chroma, FaintChroma, PlainChroma));
        (Low, High, Tints) = ((Channels(0) + Channels(1)) / 2, Channels(Bands - 2), LightGuesses.Of(cells, Side, floor));

        List<float> summary = [StopsToMiddleGrey, HasColour, Key, Low.X, Low.Y, Low.Z, High.X, High.Y, High.Z];
        foreach (Vector3 tint in Tints) summary.AddRange(TintScale * tint.X, TintScale * tint.Y, TintScale * tint.Z);
        summary.AddRange(Colourful, LightGuesses.GreyThings(cells, Key, floor));
        foreach (float band in bands) summary.Add(2 * band - 1);
        foreach (float band in bands) summary.Add(Relative(band, Key, floor));
        Summary = [.. summary];
        Planes = new FeaturePlanes(cells, visible, Key, floor, light: (Tints[^2] + Tints[^1] + LightGuesses.From(High, floor)) / 3);
    }

    /// <summary>Where highlights have burnt out short of 1, the level at which they lie; otherwise 1. All the rest sees it as 1.</summary>
    public float White { get; }

    public float[] Summary { get; }

    /// <summary>The means of the <see cref="TonalBands"/> of luma, as they are in the picture.</summary>
    public float[] Lumas { get; }

    /// <summary>The typical luma.</summary>
    public float Key { get; }

    public float StopsToMiddleGrey { get; }

    /// <summary>0 for a grey picture, and 1 for almost any other.</summary>
    public float HasColour { get; }

    /// <summary>0 for a grey picture, rising gradually to 1 for one that has plain colour.</summary>
    public float Colourful { get; }

    /// <summary>Each channel's darkest values.</summary>
    public Vector3 Low { get; }

    /// <summary>Each channel's lightest values, short of the very top, which may be a caption or a lamp.</summary>
    public Vector3 High { get; }

    public Vector3[] Tints { get; }

    public FeaturePlanes Planes { get; }

    [MethodImpl(Inline)]
    public static float Relative(float value, float key, float floor) => 0.5f * MathF.Log2((value + floor) / (key + floor));

    /// <summary>The very top band is left out: it may be a caption. A flat top that is much darker is a sky or a wall.</summary>
    private static float BurntWhite(Vector4[] cells)
    {
        float[] bands = TonalBands.Means(cells, Brightest);
        float below = bands[^3], top = bands[^2], isFlat = Soft.Ramp(top - below, 2.5f * Rgb.PerLevel, Rgb.PerLevel);
        return 1 - (1 - top) * isFlat * Soft.Ramp(top, 0.89f, 0.95f) * Soft.Ramp(top, 0.995f, 0.975f);
    }

    [MethodImpl(HotLoop)]
    private static Vector4[] Metered(Vector4[] cells)
    {
        var metered = new Vector4[cells.Length];
        for (int i = 0; i < cells.Length; i++) metered[i] = cells[i] with { W = cells[i].W * (Metering[i / Side] * Metering[i % Side]) };
        return metered;
    }
}
