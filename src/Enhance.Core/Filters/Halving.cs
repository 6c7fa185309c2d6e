using Enhance.Core.Engine;

namespace Enhance.Core.Filters;

/// <summary>Averages each 2x2 square of a plane.</summary>
internal static unsafe class Halving
{
    /// <summary>Sets an area of the half-size plane from twice that area of the full one.</summary>
    [MethodImpl(HotLoop)]
    public static void Run(PixelRect area, Plane full, Plane half)
    {
        for (int y = area.Y; y < area.Bottom; y++)
        {
            for (nint x = area.X; x < area.Right; x += Floats.Count)
            {
                nint i = 2 * (y * Plane.Stride + x), next = i + Floats.Count;
                half[y * Plane.Stride + x] = SumPairs(full[i] + full[i + Plane.Stride], full[next] + full[next + Plane.Stride]) * 0.25f;
            }
        }
    }

    /// <summary>The same for the colours of packed pixels, to the same bits, summing two channels in each integer lane.</summary>
    [MethodImpl(HotLoop)]
    public static void Run(PixelRect area, Plane packed, RgbPlanes half)
    {
        Vector<uint> alternate = new(0x00FF00FF), low = new(0xFFFF);
        for (int y = area.Y; y < area.Bottom; y++)
        {
            for (nint x = area.X; x < area.Right; x += Floats.Count)
            {
                nint i = 2 * (y * Plane.Stride + x), next = i + Floats.Count;
                Vector<ulong> a = Vector.AsVectorUInt64(packed[i]), b = Vector.AsVectorUInt64(packed[next]);
                Vector<ulong> c = Vector.AsVectorUInt64(packed[i + Plane.Stride]), d = Vector.AsVectorUInt64(packed[next + Plane.Stride]);
                Vector<uint> p = Vector.Narrow(a, b), q = Vector.Narrow(a >>> 32, b >>> 32), r = Vector.Narrow(c, d), s = Vector.Narrow(c >>> 32, d >>> 32);
                Vector<uint> blueRed = (p & alternate) + (q & alternate) + (r & alternate) + (s & alternate);
                Vector<uint> greenAlpha = ((p >>> 8) & alternate) + ((q >>> 8) & alternate) + ((r >>> 8) & alternate) + ((s >>> 8) & alternate);
                half[y * Plane.Stride + x] = new Rgb(MeanOfFour(blueRed >>> 16), MeanOfFour(greenAlpha & low), MeanOfFour(blueRed & low));
            }
        }
    }

    [MethodImpl(Inline)]
    private static Floats MeanOfFour(Vector<uint> levels) => Vector.ConvertToSingle(Vector.AsVectorInt32(levels)) * (0.25f * Rgb.PerLevel);

    /// <summary>Adds neighbouring lanes: the first half of the result from one vector, the rest from the other.</summary>
    [MethodImpl(Inline)]
    private static Floats SumPairs(Floats left, Floats right) =>
        Vector.AsVectorSingle(Vector.Narrow(AddOddToEven(left), AddOddToEven(right)));

    [MethodImpl(Inline)]
    private static Vector<ulong> AddOddToEven(Floats values) =>
        Vector.AsVectorUInt64(values + Vector.AsVectorSingle(Vector.AsVectorUInt64(values) >>> 32));
}
