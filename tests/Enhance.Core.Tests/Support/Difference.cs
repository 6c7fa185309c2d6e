namespace Enhance.Core.Tests;

/// <summary>How far the red, green and blue values of two pictures are apart. Their sizes and alpha must be the same.</summary>
internal sealed class Difference
{
    private readonly long[] counts = new long[256];
    private readonly string worst = "";

    public Difference(Picture expected, Picture actual)
    {
        Assert.Equal(expected.Bounds, actual.Bounds);
        for (int i = 0; i < expected.Pixels.Count; i++)
        {
            (Pixel want, Pixel got) = (expected.Pixels[i], actual.Pixels[i]);
            if (want.A != got.A) Assert.Fail($"Alpha differs: {Describe(i)}.");
            foreach (int distance in (ReadOnlySpan<int>)[Math.Abs(want.R - got.R), Math.Abs(want.G - got.G), Math.Abs(want.B - got.B)])
            {
                counts[distance]++;
                if (distance > Largest) (Largest, worst) = (distance, Describe(i));
            }
        }

        string Describe(int i) => $"({i % expected.Width}, {i / expected.Width}) is {actual.Pixels[i]}, expected {expected.Pixels[i]}";
    }

    public int Largest { get; }

    /// <summary>Not capped: infinite for equal pictures.</summary>
    public double Psnr => Largest == 0 ? double.PositiveInfinity : 10 * Math.Log10(255.0 * 255 * counts.Sum() / counts.Select((count, distance) => count * distance * distance).Sum());

    public double ShareWithin(int levels) => (double)counts.Take(levels + 1).Sum() / counts.Sum();

    public override string ToString() => $"{Psnr:F1} dB, {ShareWithin(1):P3} within one level, at most {Largest} apart: {worst}";
}
