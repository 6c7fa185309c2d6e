namespace Enhance.Core.Filters;

/// <summary>Four neighbours a quarter turn apart, at plane offsets +A, -A, +B and -B, and the weight of each.</summary>
internal readonly record struct TapRing(int A, int B, float Weight, float WeightBits);

/// <summary>How many of a wide window's neighbours are read. Leaving some out errs in proportion to the image's noise.</summary>
internal enum Density
{
    Full,
    Sparse,
    Sparsest,
}

/// <summary>The neighbours of a filter that cannot be separated into rows and columns. The centre has weight 1 and is not listed.</summary>
internal static class Window
{
    /// <summary>An even lattice, the sparser the wider the Gaussian, and without its faint corners. It suits a mean in which every neighbour is limited alike.</summary>
    public static TapRing[] Lattice(double sigma, int radius, Density density) => Gaussian(sigma, radius, (x, y) =>
        density == Density.Full || sigma < 2.5 || (x * x + y * y <= 4.5 * sigma * sigma && (sigma < 4 ? (x + y) % 2 : (x + 2 * y) % 5) == 0));

    /// <summary>Every near neighbour, and every second one further out with the weight of those left out. It suits a mean that few neighbours may dominate.</summary>
    public static TapRing[] ThinnedOutwards(double sigma, int radius, Density density)
    {
        if (density == Density.Full || sigma < 2) return Gaussian(sigma, radius, (_, _) => true);
        (double near, double far, int parity) = density == Density.Sparse ? (1.3, 5.0, 1) : (1.0, 2.5, 0);
        List<Tap> quarter = Quarter(radius), kept = quarter.FindAll(tap =>
            Square(tap.X, tap.Y) / (sigma * sigma) is var reach && (reach <= near || (reach <= far && (tap.X + tap.Y) % 2 == parity)));
        foreach (Tap tap in quarter)
        {
            int least = kept.Min(tap.SquaredDistanceTo);
            List<Tap> nearest = kept.FindAll(ring => tap.SquaredDistanceTo(ring) == least);
            foreach (Tap ring in nearest) ring.Gathered += Weight(sigma, tap) / nearest.Count;
        }

        return [.. kept.ConvertAll(tap => Ring(tap, tap.Gathered))];
    }

    private static TapRing[] Gaussian(double sigma, int radius, Func<int, int, bool> isKept) =>
        [.. Quarter(radius).FindAll(tap => isKept(tap.X, tap.Y) && Weight(sigma, tap) > 1e-9).ConvertAll(tap => Ring(tap, Weight(sigma, tap)))];

    private static List<Tap> Quarter(int radius)
    {
        List<Tap> taps = [];
        for (int i = 0; i < radius * (radius + 1); i++) taps.Add(new Tap(i % radius + 1, i / radius));
        return taps;
    }

    private static int Square(int x, int y) => x * x + y * y;

    private static double Weight(double sigma, Tap tap) => Math.Exp(-Square(tap.X, tap.Y) / (2 * sigma * sigma));

    private static TapRing Ring(Tap tap, double weight) =>
        new(tap.Y * Plane.Stride + tap.X, tap.X * Plane.Stride - tap.Y, (float)weight, RoughExp2.BitsOf(Math.Log2(weight)));

    /// <summary>A ring's member in the lower right quarter.</summary>
    private sealed record Tap(int X, int Y)
    {
        public double Gathered { get; set; }

        /// <summary>To the nearest member of another ring.</summary>
        public int SquaredDistanceTo(Tap ring) => Math.Min(Square(X - ring.X, Y - ring.Y), Math.Min(Square(X + ring.Y, Y - ring.X), Square(X - ring.Y, Y + ring.X)));
    }
}
