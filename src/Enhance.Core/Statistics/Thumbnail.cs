using System.Runtime.Intrinsics;
using Enhance.Core.Engine;

namespace Enhance.Core.Statistics;

/// <summary>
/// The colours of the selected, visible pixels at a small fixed size. Decisions made on it see
/// little noise, and come out the same for a photo and a resized copy.
/// </summary>
internal sealed unsafe class Thumbnail
{
    /// <summary>A panorama keeps enough cells across its short side to be judged as any other photo is.</summary>
    private const int LongSide = 160, LeastSide = 64;

    private const int RowsPerCell = 4;

    /// <summary>Red, green, blue and weight, each from 0 to 1, in reading order. A cell without weight is black.</summary>
    private readonly Vector4[] cells;

    public Thumbnail(Scene scene, PixelRect bounds)
    {
        Bounds = bounds;
        double scale = Math.Min(1, (double)LongSide / Math.Max(bounds.Width, bounds.Height));
        int Cells(int length) => Math.Max((int)Math.Round(length * scale), Math.Clamp(length, 1, LeastSide));
        (Width, Height) = (Cells(bounds.Width), Cells(bounds.Height));
        cells = new Vector4[Width * Height];
        scene.ForEach(Height, row => MeasureRow(scene, row));
    }

    /// <summary>The part of the image that it shows.</summary>
    public PixelRect Bounds { get; }

    public int Width { get; }

    public int Height { get; }

    [MethodImpl(Inline)]
    public static float Luma(Vector4 cell) => Rgb.RedInLuma * cell.X + Rgb.GreenInLuma * cell.Y + Rgb.BlueInLuma * cell.Z;

    [MethodImpl(Inline)]
    public static float Brightest(Vector4 cell) => Vector128.MaxNative(Vector128.MaxNative(Vector128.Create(cell.X), Vector128.Create(cell.Y)), Vector128.Create(cell.Z))[0];

    [MethodImpl(Inline)]
    public static float Darkest(Vector4 cell) => -Brightest(-cell);

    /// <summary>Stretched to a square, with weights scaled up to 1 so that an evenly translucent layer looks like an opaque one.</summary>
    [MethodImpl(HotLoop)]
    public Vector4[] Square(int side)
    {
        var weighed = new Vector4[cells.Length];
        for (int i = 0; i < cells.Length; i++) weighed[i] = (cells[i] with { W = 1 }) * cells[i].W;
        Vector4[] square = ResampleAndTurn(ResampleAndTurn(weighed, Width, side), Height, side);
        float most = 1e-20f;
        foreach (Vector4 sum in square) most = sum.W > most ? sum.W : most;
        foreach (ref Vector4 cell in square.AsSpan()) cell = Mean(cell, cell.W / most);
        return square;
    }

    /// <summary>A square with its rows as columns.</summary>
    public static Vector4[] Turn(Vector4[] square, int side) => ResampleAndTurn(square, side, side);

    /// <summary>Averages each row down, or interpolates it up, to a new length, and writes it as a column.</summary>
    [MethodImpl(HotLoop)]
    private static Vector4[] ResampleAndTurn(Vector4[] from, int length, int newLength)
    {
        int rows = from.Length / length;
        var to = new Vector4[rows * newLength];
        float scale = (float)length / newLength, reach = Math.Max(scale, 1) / 2;
        for (int x = 0; x < newLength; x++)
        {
            float start = Math.Max((x + 0.5f) * scale - reach, 0), end = Math.Min((x + 0.5f) * scale + reach, length);
            for (int cell = (int)start; cell < end; cell++)
            {
                float share = (Math.Min(cell + 1, end) - Math.Max(cell, start)) / (end - start);
                for (int y = 0; y < rows; y++) to[x * rows + y] += from[y * length + cell] * share;
            }
        }

        return to;
    }

    [MethodImpl(Inline)]
    private static Vector4 Mean(Vector4 sum, float weight) => sum.W > 0 ? Vector4.Min(sum / sum.W, Vector4.One) with { W = weight } : default;

    [MethodImpl(Inline)]
    private static int Edge(int cell, int cells, int length) => (int)((2L * cell * length + cells) / (2 * cells));

    /// <summary>The sums of some values in each of four rows, <see cref="PixelRun.Capacity"/> apart.</summary>
    [MethodImpl(Inline)]
    private static Vector4 Total(float* values, int count)
    {
        const int next = PixelRun.Capacity;
        Vector4 red = default, green = default, blue = default, weight = default;
        for (; count >= 4; count -= 4, values += 4)
        {
            red += *(Vector4*)values;
            green += *(Vector4*)(values + next);
            blue += *(Vector4*)(values + 2 * next);
            weight += *(Vector4*)(values + 3 * next);
        }

        var total = new Vector4(Vector128.Sum(red.AsVector128()), Vector128.Sum(green.AsVector128()), Vector128.Sum(blue.AsVector128()), Vector128.Sum(weight.AsVector128()));
        for (; count > 0; count--, values++) total += new Vector4(values[0], values[next], values[2 * next], values[3 * next]);
        return total;
    }

    /// <summary>The middle row of one part of a cell's rows or, if nothing counts there, any in which something does.</summary>
    private int RowFor(in Scene scene, int top, int height, int part, int parts)
    {
        int middle = top + height * (2 * part + 1) / (2 * parts);
        if (scene.HasWeight(Bounds with { Y = middle, Height = 1 })) return middle;
        for (int y = top + height * part / parts; y < top + height * (part + 1) / parts; y++)
        {
            if (scene.HasWeight(Bounds with { Y = y, Height = 1 })) return y;
        }

        return middle;
    }

    /// <summary>A few whole rows stand for each cell: reading along a row costs far less than starting another.</summary>
    [MethodImpl(HotLoop)]
    private void MeasureRow(in Scene scene, int row)
    {
        int top = Edge(row, Height, Bounds.Height), height = Edge(row + 1, Height, Bounds.Height) - top, rows = Math.Min(height, RowsPerCell);
        Span<int> sampled = stackalloc int[rows];
        for (int sample = 0; sample < rows; sample++) sampled[sample] = RowFor(scene, Bounds.Y + top, height, sample, rows);
        const int length = PixelRun.Capacity;
        float* sums = stackalloc float[4 * length];
        Plane red = new(sums), green = new(sums + length), blue = new(sums + 2 * length), total = new(sums + 3 * length);
        PixelRun run = default;
        Vector4 sum = default;
        for (int left = 0, column = 0, start = 0, end = Edge(1, Width, Bounds.Width); left < Bounds.Width; left += length)
        {
            int count = Math.Min(length, Bounds.Width - left);
            new Span<float>(sums, 4 * length).Clear();
            foreach (int y in sampled)
            {
                scene.Expect(new PixelRect(Bounds.X + left + count, y, Math.Min(length, Bounds.Width - left - count), 1));
                scene.Read(Bounds.X + left, y, count, ref run);
                for (int i = 0; i < count; i += Floats.Count)
                {
                    Floats weight = run.Weights[i];
                    Rgb colour = run.Colours[i] * weight;
                    (red[i], green[i], blue[i], total[i]) = (red[i] + colour.R, green[i] + colour.G, blue[i] + colour.B, total[i] + weight);
                }
            }

            for (int i = 0, stop; i < count; i = stop)
            {
                stop = Math.Min(count, end - left);
                sum += Total(sums + i, stop - i);
                if (left + stop < end) break;
                cells[row * Width + column++] = Mean(sum, sum.W / (rows * (end - start)));
                (sum, start, end) = (default, end, Edge(column + 1, Width, Bounds.Width));
            }
        }
    }
}
