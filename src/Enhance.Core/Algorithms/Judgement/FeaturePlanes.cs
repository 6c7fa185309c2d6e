using static Enhance.Core.Statistics.Thumbnail;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The picture as the convolutions see it, at half the size. It must stay the same as training/looks/features.py.</summary>
internal sealed class FeaturePlanes
{
    public const int Side = CellSide / 2, Count = 12;

    private const int CellSide = Features.Side;

    /// <summary>Red varies less than blue. A cell is grey within about this much of either.</summary>
    private const float RedScale = 2, GreyWithin = 0.12f;

    /// <param name="cells">Red, green, blue and metered weight.</param>
    /// <param name="visible">The same cells, for their weight before metering.</param>
    /// <param name="key">The typical luma.</param>
    /// <param name="floor">Keeps ratios steady near black.</param>
    /// <param name="light">The logarithms of a likely light. The colours under it look the same whatever the cast.</param>
    [MethodImpl(HotLoop)]
    public FeaturePlanes(Vector4[] cells, Vector4[] visible, float key, float floor, Vector3 light)
    {
        (Vector4 First, Vector4 Second)[] sums = Halve(cells, visible, key, floor);
        var cast = new Vector2(light.X, light.Z) - new Vector2(Luma(new Vector4(light, 0)));
        cast.X *= RedScale;

        // What is hidden looks like the mean of the rest, so that a selection's outline is not judged.
        Vector4 allFirst = default, allSecond = default;
        foreach ((Vector4 First, Vector4 Second) sum in sums) (allFirst, allSecond) = (allFirst + sum.First, allSecond + sum.Second);
        for (int i = 0; i < sums.Length; i++)
        {
            float hidden = (1 - sums[i].Second.W) / allSecond.W, height = 2f * (i / Side) / (Side - 1) - 1;
            Vector4 first = sums[i].First + allFirst * hidden, second = sums[i].Second + allSecond * hidden;
            Vector2 own = new(first.W, second.X), balanced = own - cast;
            first.CopyTo(Values, i * Count);
            (second with { W = height }).CopyTo(Values, i * Count + 4);
            new Vector4(2 * balanced, Greyness(own), Greyness(balanced)).CopyTo(Values, i * Count + 8);
        }
    }

    /// <summary>By row, column and plane.</summary>
    public float[] Values { get; } = new float[Side * Side * Count];

    [MethodImpl(HotLoop)]
    public float[] Mirrored()
    {
        float[] mirror = new float[Values.Length];
        for (int i = 0; i < Side * Side; i++) Values.AsSpan(i * Count, Count).CopyTo(mirror.AsSpan((i ^ (Side - 1)) * Count));
        return mirror;
    }

    /// <summary>The weighted means of seven values in each four cells, and then their weight.</summary>
    [MethodImpl(HotLoop)]
    private static (Vector4 First, Vector4 Second)[] Halve(Vector4[] cells, Vector4[] visible, float key, float floor)
    {
        float[] lumas = Array.ConvertAll(cells, Luma);
        var sums = new (Vector4 First, Vector4 Second)[Side * Side];
        for (int i = 0; i < cells.Length; i++)
        {
            Vector4 cell = cells[i];
            float luma = lumas[i], perTone = 1 / (luma + floor), share = cell.W / 4;
            float red = RedScale * MathF.Log((cell.X + floor) * perTone), blue = MathF.Log((cell.Z + floor) * perTone);
            float nearWhite = 0.06f / (1.06f - Brightest(cell)), flatness = 2 * floor / (floor + 20 * Steps(visible, lumas, i));
            ref (Vector4 First, Vector4 Second) sum = ref sums[i / (2 * CellSide) * Side + i % CellSide / 2];
            sum.First += new Vector4(2 * luma - 1, 2 * Darkest(cell) - 1, Features.Relative(luma, key, floor), red) * share;
            sum.Second += new Vector4(blue, nearWhite, flatness, 1) * share;
        }

        return sums;
    }

    /// <summary>The differences from a cell's four neighbours. Drawings and screenshots have areas far flatter than any photo's.</summary>
    [MethodImpl(Inline)]
    private static float Steps(Vector4[] cells, float[] lumas, int i)
    {
        int left = i % CellSide > 0 ? i - 1 : i, right = i % CellSide < CellSide - 1 ? i + 1 : i;
        int above = i >= CellSide ? i - CellSide : i, below = i + CellSide < lumas.Length ? i + CellSide : i;
        float own = lumas[i];
        return (Math.Abs(lumas[left] - own) * cells[left].W + Math.Abs(lumas[right] - own) * cells[right].W)
            + (Math.Abs(lumas[above] - own) * cells[above].W + Math.Abs(lumas[below] - own) * cells[below].W);
    }

    [MethodImpl(Inline)]
    private static float Greyness(Vector2 tint) => 2 / (1 + tint.LengthSquared() / (GreyWithin * GreyWithin));
}
