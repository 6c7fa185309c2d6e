namespace Enhance.Core;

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

    /// <summary>Adds neighbouring lanes: the first half of the result from one vector, the rest from the other.</summary>
    [MethodImpl(Inline)]
    public static Floats SumPairs(Floats left, Floats right) =>
        Vector.AsVectorSingle(Vector.Narrow(AddOddToEven(left), AddOddToEven(right)));

    [MethodImpl(Inline)]
    private static Vector<ulong> AddOddToEven(Floats values) =>
        Vector.AsVectorUInt64(values + Vector.AsVectorSingle(Vector.AsVectorUInt64(values) >>> 32));
}
