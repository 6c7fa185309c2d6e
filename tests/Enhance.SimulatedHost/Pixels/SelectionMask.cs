using System.Drawing;
using System.Runtime.InteropServices;

namespace Enhance.SimulatedHost;

/// <summary>How much of each pixel of the document is selected, from 0 to 255.</summary>
public sealed class SelectionMask
{
    private const int Padding = 5;
    private readonly byte[] coverage;
    private readonly List<Rectangle> scans = [];

    public SelectionMask(int width, int height, Func<int, int, byte> coverageAt)
    {
        int stride = width + Padding;
        coverage = GC.AllocateArray<byte>(stride * height, pinned: true);
        Buffer = new PixelBuffer(Marshal.UnsafeAddrOfPinnedArrayElement(coverage, 0), width, height, stride);
        Array.Fill(coverage, byte.MaxValue);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++) coverage[y * stride + x] = coverageAt(x, y);
            AddScans(y, coverage.AsSpan(y * stride, width));
        }

        Bounds = scans.Count == 0 ? Rectangle.Empty : scans.Aggregate(Rectangle.Union);
    }

    public Rectangle Bounds { get; }

    internal IReadOnlyList<Rectangle> Scans => scans;

    internal PixelBuffer Buffer { get; }

    internal ReadOnlySpan<byte> Memory => coverage;

    public byte this[int x, int y] => coverage[y * Buffer.Stride + x];

    public static SelectionMask Box(int width, int height, Rectangle box) => new(width, height, (x, y) => box.Contains(x, y) ? byte.MaxValue : byte.MinValue);

    /// <summary>An ellipse that is fully selected to three quarters of its radius and fades from there.</summary>
    public static SelectionMask SoftEllipse(int width, int height, Rectangle box) => new(width, height, (x, y) =>
    {
        double radius = double.Hypot((x + 0.5 - box.X) * 2 / box.Width - 1, (y + 0.5 - box.Y) * 2 / box.Height - 1);
        return (byte)Math.Clamp((1 - radius) * 4 * 255, 0, 255);
    });

    private void AddScans(int y, ReadOnlySpan<byte> row)
    {
        foreach (Range range in row.Split(byte.MinValue))
        {
            (int x, int length) = range.GetOffsetAndLength(row.Length);
            if (length == 0) continue;
            if (scans is [.., Rectangle last] && (last.X, last.Width, last.Bottom) == (x, length, y)) scans[^1] = last with { Height = last.Height + 1 };
            else scans.Add(new Rectangle(x, y, length, 1));
        }
    }
}
