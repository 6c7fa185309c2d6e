using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>Each tone among its neighbours, in each of the overview's cells. No slider affects it.</summary>
internal sealed unsafe class ToneMap
{
    public const int Side = Features.Side;

    private const int Knots = ToneScale.Knots;

    /// <summary>A cell is counted in this many parts each way, so that an edge through it counts as its two sides.</summary>
    private const int MostParts = 2;

    /// <summary>Rounding to these steps makes all cells of a flat picture equal, though their sums differ in the last bits.</summary>
    private const float StepsPerUnit = 1024;

    public ToneMap(Assessment assessment)
    {
        Thumbnail thumbnail = assessment.Overview.Thumbnail;
        (Bounds, Scale) = (thumbnail.Bounds, new ToneScale(assessment.Key));
        int parts = Math.Clamp(Math.Max(thumbnail.Width, thumbnail.Height) / Side, 1, MostParts);
        float[] counts = Count(thumbnail.Square(parts * Side), parts, Scale);
        Relief = new Relief(counts);
        Smoothed = SmoothedTone.Of(counts);
    }

    /// <summary>The cells fill this rectangle.</summary>
    public PixelRect Bounds { get; }

    public ToneScale Scale { get; }

    public Relief Relief { get; }

    /// <summary>In knots, by row, column and knot.</summary>
    public float[] Smoothed { get; }

    [MethodImpl(Inline)]
    public static Floats Rounded(Floats values) => (MulAdd(values, StepsPerUnit, Rounder) - Rounder) * (1 / StepsPerUnit);

    /// <summary>The weight of each cell's parts, shared between the two knots around their tones.</summary>
    [MethodImpl(HotLoop)]
    private static float[] Count(Vector4[] square, int parts, ToneScale scale)
    {
        int side = parts * Side;
        float[] counts = new float[Side * Side * Knots];
        float* lumas = stackalloc float[side], brightest = stackalloc float[side], positions = stackalloc float[side];
        for (int y = 0; y < side; y++)
        {
            ReadOnlySpan<Vector4> row = square.AsSpan(y * side, side);
            for (int x = 0; x < side; x++) (lumas[x], brightest[x]) = (Thumbnail.Luma(row[x]), Thumbnail.Brightest(row[x]));
            for (int x = 0; x < side; x += Floats.Count)
                scale.Position(Floats.Load(lumas + x), Floats.Load(brightest + x)).Store(positions + x);
            for (int x = 0; x < side; x++)
            {
                int knot = Math.Min(float.ConvertToIntegerNative<int>(positions[x]), Knots - 2);
                int at = (y / parts * Side + x / parts) * Knots + knot;
                float upper = (positions[x] - knot) * row[x].W;
                counts[at + 1] += upper;
                counts[at] += row[x].W - upper;
            }
        }

        return counts;
    }
}
