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
        const int alternate = 0x00FF00FF, low = 0xFFFF;
        for (int y = area.Y; y < area.Bottom; y++)
        {
            for (nint x = area.X; x < area.Right; x += Floats.Count)
            {
                nint i = 2 * (y * Plane.Stride + x), next = i + Floats.Count;
                Floats a = packed[i], b = packed[next], c = packed[i + Plane.Stride], d = packed[next + Plane.Stride];
                Ints p = Bits(Shuffles.Evens(a, b)), q = Bits(Shuffles.Odds(a, b)), r = Bits(Shuffles.Evens(c, d)), s = Bits(Shuffles.Odds(c, d));
                Ints blueRed = (p & alternate) + (q & alternate) + (r & alternate) + (s & alternate);
                Ints greenAlpha = ((p >>> 8) & alternate) + ((q >>> 8) & alternate) + ((r >>> 8) & alternate) + ((s >>> 8) & alternate);
                half[y * Plane.Stride + x] = new Rgb(MeanOfFour(blueRed >>> 16), MeanOfFour(greenAlpha & low), MeanOfFour(blueRed & low));
            }
        }
    }

    [MethodImpl(Inline)]
    private static Floats MeanOfFour(Ints levels) => ToFloats(levels) * (0.25f * Rgb.PerLevel);

    /// <summary>Adds neighbouring lanes: the first half of the result from one vector, the rest from the other.</summary>
    [MethodImpl(Inline)]
    private static Floats SumPairs(Floats left, Floats right) => Shuffles.Evens(left, right) + Shuffles.Odds(left, right);
}
