using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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
        int radius = taps.Length / 2, first = Math.Max(0, x - radius), count = Math.Min(Width, x + radius + 1) - first;
        return Dot(taps.AsSpan(first - x + radius, count), values.AsSpan(y * Width + first, count));
    });

    /// <summary>In vectors, because INDANE's widest window has over a thousand taps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Vector<double>> wideA = MemoryMarshal.Cast<double, Vector<double>>(a);
        ReadOnlySpan<Vector<double>> wideB = MemoryMarshal.Cast<double, Vector<double>>(b);
        Vector<double> sums = default;
        for (int i = 0; i < wideA.Length; i++) sums += wideA[i] * wideB[i];
        double sum = Vector.Sum(sums);
        for (int i = wideA.Length * Vector<double>.Count; i < a.Length; i++) sum += a[i] * b[i];
        return sum;
    }
}
