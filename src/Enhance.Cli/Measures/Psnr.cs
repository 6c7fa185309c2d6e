using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Enhance.Cli.Measures;

/// <summary>Peak signal-to-noise ratio over all red, green and blue values.</summary>
internal static class Psnr
{
    public const double Cap = 50;

    /// <summary>Few enough pixels that their squared errors add up within an int.</summary>
    private const int PixelsPerSum = 8192;

    /// <summary>In dB, at most <see cref="Cap"/>. Runs on the calling thread.</summary>
    public static double Between(BgraView image, BgraView reference)
    {
        ImagePair.RequireSameSize(image, reference);
        long error = 0;
        for (int y = 0; y < image.Height; y++)
        {
            ReadOnlySpan<int> a = MemoryMarshal.Cast<byte, int>(image.Row(y)), b = MemoryMarshal.Cast<byte, int>(reference.Row(y));
            for (int x = 0; x < a.Length; x += PixelsPerSum)
            {
                int count = Math.Min(PixelsPerSum, a.Length - x);
                error += SquaredError(a.Slice(x, count), b.Slice(x, count));
            }
        }

        return error == 0 ? Cap : Math.Min(Cap, 10 * Math.Log10(255.0 * 255 * 3 * image.Width * image.Height / error));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int SquaredError(ReadOnlySpan<int> a, ReadOnlySpan<int> b)
    {
        Vector<int> sums = Vector<int>.Zero, low = new(255);
        int x = 0;
        for (; x <= a.Length - Vector<int>.Count; x += Vector<int>.Count)
        {
            Vector<int> p = new(a[x..]), q = new(b[x..]);
            Vector<int> blue = (p & low) - (q & low), green = ((p >> 8) & low) - ((q >> 8) & low), red = ((p >> 16) & low) - ((q >> 16) & low);
            sums += blue * blue + green * green + red * red;
        }

        int sum = Vector.Sum(sums);
        for (; x < a.Length; x++)
        {
            for (int shift = 0; shift < 24; shift += 8)
            {
                int difference = ((a[x] >> shift) & 255) - ((b[x] >> shift) & 255);
                sum += difference * difference;
            }
        }

        return sum;
    }
}
