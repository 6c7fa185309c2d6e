using System.Drawing;
using System.Runtime.InteropServices;

namespace Enhance.SimulatedHost;

/// <summary>A layer's pixels, row after row, each 0xAARRGGBB with straight alpha.</summary>
public sealed class Picture(int width, int height)
{
    public int Width => width;

    public int Height => height;

    public uint[] Pixels { get; } = new uint[width * height];

    public uint this[int x, int y] => Pixels[y * width + x];

    public static Picture Create(int width, int height, Func<int, int, uint> pixel)
    {
        var picture = new Picture(width, height);
        for (int i = 0; i < picture.Pixels.Length; i++) picture.Pixels[i] = pixel(i % width, i / width);
        return picture;
    }

    /// <summary>A textured, noisy scene, lit from the right up to the given level, with a bright window and a corner that fades to transparent.</summary>
    public static Picture Scene(int width, int height, int level)
    {
        var random = new Random(level);
        return Create(width, height, (x, y) =>
        {
            double u = (double)x / width, v = (double)y / height;
            bool window = u is > 0.6 and < 0.85 && v is > 0.15 and < 0.45;
            double light = window ? 225 : level * (0.15 + 0.85 * u) * (0.8 + 0.2 * Math.Sin(x * 0.3) * Math.Cos(y * 0.2));
            uint alpha = (uint)Math.Clamp((u + 1 - v - 0.15) * 2000, 0, 255);
            return alpha << 24 | Channel(light * (1 - 0.4 * v)) << 16 | Channel(light * 0.8) << 8 | Channel(light * (0.5 + 0.5 * v));
        });

        uint Channel(double value) => (uint)Math.Clamp(value + random.Next(-2, 3), 0, 255);
    }

    public Span<byte> Row(int y) => MemoryMarshal.AsBytes(Pixels.AsSpan(y * width, width));

    /// <summary>The first pixel that differs, in words; null if there is none.</summary>
    public string? FirstDifference(Picture other)
    {
        if (new Size(width, height) != new Size(other.Width, other.Height)) return $"the size is {width}x{height}, not {other.Width}x{other.Height}";
        int i = Pixels.AsSpan().CommonPrefixLength(other.Pixels);
        return i == Pixels.Length ? null : $"pixel ({i % width}, {i / width}) is {Pixels[i]:X8}, not {other.Pixels[i]:X8}";
    }
}
