using System.Numerics;
using System.Runtime.InteropServices;

namespace Enhance.Cli.Measures;

/// <summary>The contrast measures taken on red, green and blue.</summary>
internal static class ColourMeasures
{
    private const int Window = 3;

    /// <summary>Michelson contrast, averaged over the channels and every 3x3 window.</summary>
    public static double LocalContrast(BgraView image)
    {
        (int windowWidth, int windowHeight) = image.Width < Window || image.Height < Window ? (image.Width, image.Height) : (Window, Window);
        int across = image.Width - windowWidth + 1, down = image.Height - windowHeight + 1;
        byte[] lows = new byte[image.Width * BgraView.BytesPerPixel], highs = new byte[lows.Length];
        double sum = 0;
        for (int y = 0; y < down; y++)
        {
            FindColumnExtremes(image.Slice(new PixelRect(0, y, image.Width, windowHeight)), lows, highs);
            for (int i = 0; i < across * BgraView.BytesPerPixel; i++)
            {
                if (IsAlpha(i)) continue;
                int low = 255, high = 0;
                for (int at = i; at < i + windowWidth * BgraView.BytesPerPixel; at += BgraView.BytesPerPixel) (low, high) = (Math.Min(low, lows[at]), Math.Max(high, highs[at]));
                if (high > 0) sum += (double)(high - low) / (high + low);
            }
        }

        return sum / (3.0 * across * down);
    }

    /// <summary>In dB.</summary>
    public static double Emec(BgraView image) => Blocks.Mean(image, 8, block =>
    {
        int low = 255, high = 0;
        for (int y = 0; y < block.Height; y++)
        {
            ReadOnlySpan<byte> row = block.Row(y);
            for (int i = 0; i < row.Length; i++)
            {
                if (!IsAlpha(i)) (low, high) = (Math.Min(low, row[i]), Math.Max(high, row[i]));
            }
        }

        return 20 * Math.Log10((high + 1.0) / (low + 1));
    });

    private static bool IsAlpha(int offset) => (offset & 3) == 3;

    private static void FindColumnExtremes(BgraView rows, Span<byte> lows, Span<byte> highs)
    {
        lows.Fill(255);
        highs.Clear();
        Span<Vector<byte>> lowVectors = MemoryMarshal.Cast<byte, Vector<byte>>(lows), highVectors = MemoryMarshal.Cast<byte, Vector<byte>>(highs);
        for (int y = 0; y < rows.Height; y++)
        {
            ReadOnlySpan<byte> row = rows.Row(y);
            ReadOnlySpan<Vector<byte>> vectors = MemoryMarshal.Cast<byte, Vector<byte>>(row);
            for (int i = 0; i < vectors.Length; i++) (lowVectors[i], highVectors[i]) = (Vector.Min(lowVectors[i], vectors[i]), Vector.Max(highVectors[i], vectors[i]));
            for (int i = vectors.Length * Vector<byte>.Count; i < row.Length; i++) (lows[i], highs[i]) = (Math.Min(lows[i], row[i]), Math.Max(highs[i], row[i]));
        }
    }
}
