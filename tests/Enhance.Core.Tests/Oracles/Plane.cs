namespace Enhance.Core.Tests;

/// <summary>One double for each pixel.</summary>
internal sealed class Plane
{
    private readonly double[] values;

    public Plane(int width, int height, Func<int, int, double> value)
    {
        (Width, Height) = (width, height);
        values = new double[width * height];
        for (int i = 0; i < values.Length; i++) values[i] = value(i % width, i / width);
    }

    public int Width { get; }

    public int Height { get; }

    public double this[int x, int y] => values[y * Width + x];

    /// <summary>Another plane of this size.</summary>
    public Plane Each(Func<int, int, double> value) => new(Width, Height, value);

    /// <summary>The Gaussian-weighted sum over a square window, to which the outside adds nothing.</summary>
    public Plane GaussianSum(double sigma, int radius)
    {
        double[] taps = [.. Enumerable.Range(-radius, 2 * radius + 1).Select(distance => Formula.Gaussian(distance, sigma))];
        return SumRowsAndTranspose(taps).SumRowsAndTranspose(taps);
    }

    private Plane SumRowsAndTranspose(double[] taps) => new(Height, Width, (y, x) =>
    {
        int radius = taps.Length / 2;
        double sum = 0;
        for (int q = Math.Max(0, x - radius); q <= Math.Min(Width - 1, x + radius); q++) sum += taps[q - x + radius] * this[q, y];
        return sum;
    });
}
