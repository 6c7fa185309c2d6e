using Enhance.Core.Engine;

namespace Enhance.Core.Statistics;

/// <summary>
/// The lightness of the selected, visible pixels at a small fixed size. Decisions made on it see
/// little noise, and come out the same for a photo and a resized copy.
/// </summary>
internal sealed class Thumbnail
{
    /// <summary>Its histogram has finer steps than 8 bits, because a very dark photo spans only a few levels.</summary>
    public const int TopBin = 2047;

    private const int LongSide = 160, RowsPerCell = 5, PixelsPerRow = 16;

    private readonly float[] lightness, luma, weight;

    public Thumbnail(Scene scene)
    {
        Bounds = scene.VisibleBounds();
        double scale = Math.Min(1, (double)LongSide / Math.Max(Bounds.Width, Bounds.Height));
        (Width, Height) = (Math.Max((int)Math.Round(Bounds.Width * scale), 1), Math.Max((int)Math.Round(Bounds.Height * scale), 1));
        (lightness, luma, weight) = (new float[Width * Height], new float[Width * Height], new float[Width * Height]);
        scene.ForEach(Height, row => MeasureRow(scene, row));
        (LightnessHistogram, LumaHistogram) = (Count(lightness), Count(luma));
    }

    /// <summary>The part of the image that it shows.</summary>
    public PixelRect Bounds { get; }

    public int Width { get; }

    public int Height { get; }

    public ReadOnlySpan<float> Lightness => lightness;

    /// <summary>From 0 to 1.</summary>
    public ReadOnlySpan<float> Weight => weight;

    public Histogram LightnessHistogram { get; }

    public Histogram LumaHistogram { get; }

    [MethodImpl(Inline)]
    public static int Bin(float value) => (int)(value * TopBin + 0.5f);

    [MethodImpl(HotLoop)]
    private Histogram Count(float[] values)
    {
        long[] counts = new long[TopBin + 1];
        for (int i = 0; i < values.Length; i++) counts[Bin(values[i])] += (long)(weight[i] * Scene.FullWeight);
        return new Histogram(counts);
    }

    [MethodImpl(HotLoop)]
    private void MeasureRow(in Scene scene, int row)
    {
        int top = Edge(row, Height, Bounds.Height), height = Edge(row + 1, Height, Bounds.Height) - top, rows = Math.Min(height, RowsPerCell);
        PixelRun run = default;
        for (int column = 0; column < Width; column++)
        {
            int left = Edge(column, Width, Bounds.Width), width = Edge(column + 1, Width, Bounds.Width) - left, count = Math.Min(width, PixelsPerRow);
            long lightnessSum = 0, lumaSum = 0, total = 0;
            for (int sample = 0; sample < rows; sample++)
            {
                int x = Bounds.X + left + (width - count) * (2 * sample + 1) / (2 * rows), y = Bounds.Y + top + height * (2 * sample + 1) / (2 * rows);
                scene.Read(x, y, count, ref run);
                for (int i = 0; i < count; i++)
                {
                    long pixelWeight = run.WholeWeight(i), pixelLuma = run.LumaInThousandths(i);
                    lightnessSum += pixelWeight * (pixelLuma + (int)(255_000 * Math.Max(Math.Max(run.Red[i], run.Green[i]), run.Blue[i]) + 0.5f));
                    lumaSum += pixelWeight * pixelLuma;
                    total += pixelWeight;
                }
            }

            double perWeight = 1 / (255_000.0 * Math.Max(total, 1));
            lightness[row * Width + column] = (float)(lightnessSum * perWeight / 2);
            luma[row * Width + column] = (float)(lumaSum * perWeight);
            weight[row * Width + column] = total / ((float)Scene.FullWeight * rows * count);
        }
    }

    [MethodImpl(Inline)]
    private static int Edge(int cell, int cells, int length) => (int)((long)cell * length / cells);
}
