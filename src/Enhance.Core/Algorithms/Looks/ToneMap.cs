using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Looks;

/// <summary>Each tone among its neighbours, in a square of cells over a thumbnail. No look affects it.</summary>
internal sealed unsafe class ToneMap
{
    public const int Side = Features.Side;

    private const int Knots = ToneScale.Knots;

    /// <summary>A cell is counted in this many parts each way, so that an edge through it counts as its two sides.</summary>
    private const int MostParts = 2;

    /// <summary>Rounding to these steps makes all cells of a flat picture equal, though their sums differ in the last bits.</summary>
    private const float StepsPerUnit = 1024;

    private readonly Vector4[] parts;
    private readonly float[] counts;
    private readonly int partsPerCell;

    /// <param name="thumbnail">What the cells cover.</param>
    /// <param name="key">The luma of the tones that matter most.</param>
    public ToneMap(Thumbnail thumbnail, float key)
    {
        (Cells, Scale) = (new Lattice(thumbnail.Bounds, Side, Inset: 0.5f), new ToneScale(key));
        partsPerCell = Math.Clamp(Math.Max(thumbnail.Width, thumbnail.Height) / Side, 1, MostParts);
        parts = thumbnail.Square(partsPerCell * Side);
        counts = Count(default(Once));
        Relief = new Relief(counts);
        Smoothed = SmoothedTone.Of(SmoothedTone.Spread(counts));
    }

    /// <summary>A number for each of some colours.</summary>
    public interface IMeasure
    {
        Floats Of(Rgb colour);
    }

    /// <summary>Their centres.</summary>
    public Lattice Cells { get; }

    public ToneScale Scale { get; }

    public Relief Relief { get; }

    /// <summary>In knots, by row, column and knot.</summary>
    public float[] Smoothed { get; }

    [MethodImpl(Inline)]
    public static Floats Rounded(Floats values) => (MulAdd(values, StepsPerUnit, Rounder) - Rounder) * (1 / StepsPerUnit);

    /// <summary>A measure, smoothed as the tones are, in the same order.</summary>
    public float[] Smooth<TMeasure>(TMeasure measure)
        where TMeasure : struct, IMeasure => SmoothedTone.Means(SmoothedTone.Spread(Count(measure)), counts);

    /// <summary>The measure of each cell's parts times their weight, shared between the two knots around their tones.</summary>
    [MethodImpl(HotLoop)]
    private float[] Count<TMeasure>(TMeasure measure)
        where TMeasure : struct, IMeasure
    {
        int side = partsPerCell * Side, shift = BitOperations.Log2((uint)partsPerCell);
        float[] sums = new float[Side * Side * Knots];
        float* red = stackalloc float[5 * side], green = red + side, blue = green + side;
        float* positions = blue + side, values = positions + side;
        for (int y = 0; y < side; y++)
        {
            ReadOnlySpan<Vector4> row = parts.AsSpan(y * side, side);
            for (int x = 0; x < side; x++) (red[x], green[x], blue[x]) = (row[x].X, row[x].Y, row[x].Z);
            for (int x = 0; x < side; x += Floats.Count)
            {
                var colour = new Rgb(Floats.Load(red + x), Floats.Load(green + x), Floats.Load(blue + x));
                Scale.Position(colour.Luma, colour.Brightest).Store(positions + x);
                measure.Of(colour).Store(values + x);
            }

            for (int x = 0; x < side; x++)
            {
                int knot = Math.Min(float.ConvertToIntegerNative<int>(positions[x]), Knots - 2);
                int at = ((y >> shift) * Side + (x >> shift)) * Knots + knot;
                float whole = values[x] * row[x].W, upper = (positions[x] - knot) * whole;
                sums[at + 1] += upper;
                sums[at] += whole - upper;
            }
        }

        return sums;
    }

    private readonly struct Once : IMeasure
    {
        [MethodImpl(Inline)]
        public Floats Of(Rgb colour) => One;
    }
}
