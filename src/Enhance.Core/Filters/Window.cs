namespace Enhance.Core;

/// <summary>Four neighbours a quarter turn apart, at plane offsets +A, -A, +B and -B, and the weight of each.</summary>
internal readonly record struct TapRing(int A, int B, float Weight, float Log2Weight);

/// <summary>The neighbours of a filter that cannot be separated into rows and columns. The centre has weight 1 and is not listed.</summary>
internal static class Window
{
    /// <summary>A Gaussian over a square, keeping the offsets that <paramref name="keep"/> accepts.</summary>
    public static TapRing[] Gaussian(double sigma, int radius, Func<int, int, bool>? keep = null)
    {
        List<TapRing> rings = [];
        for (int y = 0; y <= radius; y++)
        {
            for (int x = 1; x <= radius; x++)
            {
                double weight = Math.Exp(-(x * x + y * y) / (2 * sigma * sigma));
                if (weight > 1e-9 && (keep is null || keep(x, y)))
                    rings.Add(new TapRing(y * Plane.Stride + x, x * Plane.Stride - y, (float)weight, (float)Math.Log2(weight)));
            }
        }

        return [.. rings];
    }
}
