using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using Floats = System.Numerics.Vector<float>;

namespace Enhance.Cli.Measures;

/// <summary>Structural similarity (Wang, Bovik, Sheikh and Simoncelli, 2004): the mean over red, green and blue, borders left out.</summary>
internal static unsafe class Ssim
{
    private const int Window = 11;
    private const double Sigma = 1.5;
    private const float C1 = 0.01f * 255 * 0.01f * 255, C2 = 0.03f * 255 * 0.03f * 255;

    /// <summary>Taken off every level, so that variances lose less to rounding in single precision.</summary>
    private const float Centre = 128;

    /// <summary>The window means needed: of a, b, a² + b² and a b.</summary>
    private const int Moments = 4;

    /// <summary>Windows across one column of the image; its rows stay in the first-level cache.</summary>
    private const int ColumnWidth = 128;

    /// <summary>Floats from one moment's row to the next: room for the windows' overhang and for the widest vector.</summary>
    private const int Pitch = ColumnWidth + 32;
    private const int RowSize = Moments * Pitch;

    private static readonly float[] Weights = GaussianWeights();

    /// <summary>1 for equal images; NaN for images smaller than the 11x11 window. Runs on the calling thread.</summary>
    public static double Between(BgraView image, BgraView reference)
    {
        ImagePair.RequireSameSize(image, reference);
        int across = image.Width - Window + 1, down = image.Height - Window + 1;
        if (across < 1 || down < 1) return double.NaN;

        float[] scratch = ArrayPool<float>.Shared.Rent((Window + 1) * RowSize);
        Array.Clear(scratch);
        double sum = 0;
        for (int x = 0; x < across; x += ColumnWidth)
        {
            var column = new PixelRect(x, 0, Math.Min(ColumnWidth, across - x) + Window - 1, image.Height);
            for (int channel = 0; channel < 3; channel++) sum += SumColumn(image.Slice(column), reference.Slice(column), 8 * channel, scratch);
        }

        ArrayPool<float>.Shared.Return(scratch);
        return sum / (3.0 * across * down);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double SumColumn(BgraView a, BgraView b, int shift, float[] scratch)
    {
        int windows = a.Width - Window + 1;
        double sum = 0;
        fixed (float* ring = scratch, weights = Weights)
        {
            float* line = ring + Window * RowSize;
            for (int y = 0; y < a.Height; y++)
            {
                Unpack((int*)(a.FirstRow + y * a.Stride), a.Width, shift, line);
                Unpack((int*)(b.FirstRow + y * b.Stride), b.Width, shift, line + Pitch);
                AddProducts(line, a.Width);
                BlurAcross(line, windows, weights, ring + y % Window * RowSize);
                if (y >= Window - 1) sum += SumRow(ring, (y + 1) % Window, windows, weights);
            }
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Unpack(int* pixels, int count, int shift, float* levels)
    {
        int x = 0;
        for (; x <= count - Floats.Count; x += Floats.Count)
            (Vector.ConvertToSingle((Vector.Load(pixels + x) >> shift) & new Vector<int>(255)) - new Floats(Centre)).Store(levels + x);
        for (; x < count; x++) levels[x] = ((pixels[x] >> shift) & 255) - Centre;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddProducts(float* line, int count)
    {
        for (float* at = line; at < line + count; at += Floats.Count)
        {
            Floats a = Vector.Load(at), b = Vector.Load(at + Pitch);
            (a * a + b * b).Store(at + 2 * Pitch);
            (a * b).Store(at + 3 * Pitch);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void BlurAcross(float* line, int windows, float* weights, float* blurred)
    {
        for (int x = 0; x < windows; x += Floats.Count)
        {
            MomentSums sums = default;
            for (int tap = 0; tap < Window; tap++) sums.Add(line + x + tap, weights[tap]);
            sums.A.Store(blurred + x);
            sums.B.Store(blurred + x + Pitch);
            sums.Squares.Store(blurred + x + 2 * Pitch);
            sums.Product.Store(blurred + x + 3 * Pitch);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float SumRow(float* ring, int oldest, int windows, float* weights)
    {
        // The weights repeat, so starting part-way along them lines them up with the ring.
        float* rotated = weights + Window - oldest;
        Floats total = Floats.Zero;
        for (int x = 0; x < windows; x += Floats.Count)
        {
            MomentSums mean = default;
            for (int row = 0; row < Window; row++) mean.Add(ring + row * RowSize + x, rotated[row]);
            Floats variances = mean.Squares - (mean.A * mean.A + mean.B * mean.B), covariance = mean.Product - mean.A * mean.B;
            Floats a = mean.A + new Floats(Centre), b = mean.B + new Floats(Centre);
            Floats similarity = (2 * a * b + new Floats(C1)) * (2 * covariance + new Floats(C2)) / ((a * a + b * b + new Floats(C1)) * (variances + new Floats(C2)));
            total += Vector.ConditionalSelect(Vector.LessThan(Vector<int>.Indices, new Vector<int>(windows - x)), similarity, Floats.Zero);
        }

        return Vector.Sum(total);
    }

    /// <summary>The window's weights, twice over.</summary>
    private static float[] GaussianWeights()
    {
        double[] bell = [.. Enumerable.Range(-Window / 2, Window).Select(distance => Math.Exp(-distance * distance / (2 * Sigma * Sigma)))];
        return [.. bell.Concat(bell).Select(weight => (float)(weight / bell.Sum()))];
    }

    private struct MomentSums
    {
        public Floats A, B, Squares, Product;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(float* moments, float weight)
        {
            var weights = new Floats(weight);
            A = Vector.MultiplyAddEstimate(Vector.Load(moments), weights, A);
            B = Vector.MultiplyAddEstimate(Vector.Load(moments + Pitch), weights, B);
            Squares = Vector.MultiplyAddEstimate(Vector.Load(moments + 2 * Pitch), weights, Squares);
            Product = Vector.MultiplyAddEstimate(Vector.Load(moments + 3 * Pitch), weights, Product);
        }
    }
}
