namespace Enhance.Core.Filters;

/// <summary>Four neighbours a quarter turn apart, at plane offsets +A, -A, +B and -B, and the weight of each.</summary>
internal readonly record struct TapRing(int A, int B, float Weight, float WeightBits);

/// <summary>The neighbours of a filter that cannot be separated into rows and columns. The centre has weight 1 and is not listed.</summary>
internal static class Window
{
    /// <summary>A Gaussian over a square.</summary>
    public static TapRing[] Full(double sigma, int radius) => Gaussian(sigma, radius, (_, _) => 1);

    /// <summary>An even lattice, the sparser the wider the Gaussian, and without its faint corners. It suits a mean in which every neighbour is limited alike.</summary>
    public static TapRing[] Lattice(double sigma, int radius) =>
        Gaussian(sigma, radius, (x, y) => sigma < 2.5 || (x * x + y * y <= 4.5 * sigma * sigma && (sigma < 4 ? (x + y) % 2 : (x + 2 * y) % 5) == 0) ? 1 : 0);

    /// <summary>Every near neighbour, and every second one further out with the weight of those left out. It suits a mean that few neighbours may dominate.</summary>
    public static TapRing[] ThinnedOutwards(double sigma, int radius) =>
        sigma < 2 ? Full(sigma, radius) : Gaussian(sigma, radius, (x, y) => ((x * x + y * y) / (sigma * sigma)) switch
        {
            <= 1.1 => 1,
            <= 1.3 => 1.3,
            <= 2.5 when (x + y) % 2 == 1 => 1.6,
            <= 5 when (x + y) % 2 == 1 => 2.5,
            _ => 0,
        });

    private static TapRing[] Gaussian(double sigma, int radius, Func<int, int, double> multiple)
    {
        List<TapRing> rings = [];
        for (int y = 0; y <= radius; y++)
        {
            for (int x = 1; x <= radius; x++)
            {
                double weight = multiple(x, y) * Math.Exp(-(x * x + y * y) / (2 * sigma * sigma));
                if (weight > 1e-9) rings.Add(new TapRing(y * Plane.Stride + x, x * Plane.Stride - y, (float)weight, RoughExp2.BitsOf(Math.Log2(weight))));
            }
        }

        return [.. rings];
    }
}
