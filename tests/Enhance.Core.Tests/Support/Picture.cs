using System.Runtime.InteropServices;

namespace Enhance.Core.Tests;

/// <summary>An immutable image in managed memory.</summary>
internal sealed class Picture
{
    private readonly Pixel[] pixels;

    /// <summary>Asks for the pixels in reading order, so that a seeded generator gives the same picture each time.</summary>
    public Picture(int width, int height, Func<int, int, Pixel> pixel)
    {
        (Width, Height) = (width, height);
        pixels = new Pixel[width * height];
        for (int i = 0; i < pixels.Length; i++) pixels[i] = pixel(i % width, i / width);
    }

    public int Width { get; }

    public int Height { get; }

    public PixelRect Bounds => new(0, 0, Width, Height);

    public IReadOnlyList<Pixel> Pixels => pixels;

    public double Mean => pixels.Average(pixel => pixel.Luma);

    public Pixel this[int x, int y] => pixels[y * Width + x];

    public static Picture From(BgraView view) => new(view.Width, view.Height, (x, y) => MemoryMarshal.Cast<byte, Pixel>(view.Row(y))[x]);

    public static Picture Load(string path)
    {
        using BgraImage image = ImageFiles.Load(path);
        return From(image.View);
    }

    public void CopyTo(BgraView view)
    {
        for (int y = 0; y < Height; y++) MemoryMarshal.AsBytes(pixels.AsSpan(y * Width, Width)).CopyTo(view.Row(y));
    }

    /// <summary>The result of <see cref="Method.Apply"/>.</summary>
    public Picture Enhance(Settings settings, Mask? mask = null)
    {
        using var source = new Canvas(this);
        using var destination = new Canvas(Width, Height);
        settings.Method.Apply(source.View, destination.View, settings, mask?.Selection);
        GC.KeepAlive(mask);
        return destination.Read();
    }

    public Picture Map(Func<Pixel, Pixel> change) => new(Width, Height, (x, y) => change(this[x, y]));

    public Picture Crop(PixelRect rect) => new(rect.Width, rect.Height, (x, y) => this[rect.X + x, rect.Y + y]);

    public Picture Paste(Picture other, int left, int top) =>
        new(Width, Height, (x, y) => (uint)(x - left) < other.Width && (uint)(y - top) < other.Height ? other[x - left, y - top] : this[x, y]);

    /// <summary>Repeats the picture, mirrored so that there are no seams, from an offset to any size.</summary>
    public Picture Extend(int width, int height, int left = 0, int top = 0)
    {
        static int Mirror(int position, int size) => position / size % 2 == 0 ? position % size : size - 1 - position % size;
        return new(width, height, (x, y) => this[Mirror(left + x, Width), Mirror(top + y, Height)]);
    }

    /// <summary>Averages square blocks.</summary>
    public Picture Reduce(int factor) => new(Width / factor, Height / factor, (x, y) =>
    {
        IReadOnlyList<Pixel> block = Crop(new PixelRect(x * factor, y * factor, factor, factor)).Pixels;
        return Pixel.Rgb(block.Average(pixel => pixel.R), block.Average(pixel => pixel.G), block.Average(pixel => pixel.B));
    });

    /// <summary>As if the camera had let in this many stops more light.</summary>
    public Picture Expose(double stops)
    {
        double gain = Math.Pow(2, stops / 2.2);
        return Map(pixel => pixel.Map(level => level * gain));
    }

    /// <summary>Adds nearly Gaussian noise to each channel separately.</summary>
    public Picture AddNoise(double deviation)
    {
        var random = new Random(1);
        return Map(pixel => pixel.Map(level => level + 2 * deviation * (random.NextDouble() + random.NextDouble() + random.NextDouble() - 1.5)));
    }

    public double Deviation(Func<Pixel, double> value)
    {
        double mean = pixels.Average(value);
        return Math.Sqrt(pixels.Average(pixel => Math.Pow(value(pixel) - mean, 2)));
    }
}
