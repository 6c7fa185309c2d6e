using System.Runtime.InteropServices;

namespace Enhance.Core.Tests.Colour;

/// <summary>One 16-bit pixel, laid out as in memory.</summary>
internal readonly record struct DeepPixel(ushort B, ushort G, ushort R, ushort A = ushort.MaxValue)
{
    public static DeepPixel Grey(int step) => new((ushort)step, (ushort)step, (ushort)step);

    public static DeepPixel From(Pixel pixel) => new((ushort)(257 * pixel.B), (ushort)(257 * pixel.G), (ushort)(257 * pixel.R), (ushort)(257 * pixel.A));

    public Pixel Rounded => Pixel.Rgb(R / 257.0, G / 257.0, B / 257.0, (byte)Math.Round(A / 257.0));
}

/// <summary>An immutable 16-bit image in managed memory, which can be stored at either depth.</summary>
internal sealed class DeepPicture(int width, int height, Func<int, int, DeepPixel> pixel)
{
    private readonly DeepPixel[] pixels = [.. Enumerable.Range(0, width * height).Select(i => pixel(i % width, i / width))];

    public int Width => width;

    public int Height => height;

    public IReadOnlyList<DeepPixel> Pixels => pixels;

    public Picture Rounded => new(width, height, (x, y) => this[x, y].Rounded);

    public DeepPixel this[int x, int y] => pixels[y * width + x];

    public static DeepPicture From(Picture picture) => new(picture.Width, picture.Height, (x, y) => DeepPixel.From(picture[x, y]));

    public static DeepPicture From(BgraView view) => view.Depth == BitDepth.Eight
        ? From(Picture.From(view))
        : new(view.Width, view.Height, (x, y) => MemoryMarshal.Cast<byte, DeepPixel>(view.Row(y))[x]);

    public DeepPicture Map(Func<DeepPixel, DeepPixel> change) => new(width, height, (x, y) => change(this[x, y]));

    /// <summary>As it would be read back after storing it at this depth.</summary>
    public DeepPicture At(BitDepth depth) => depth == BitDepth.Eight ? From(Rounded) : this;

    public BgraImage Store(BitDepth depth, ColourEncoding? encoding = null)
    {
        var image = new BgraImage(width, height, depth, encoding);
        if (depth == BitDepth.Eight) Rounded.CopyTo(image.View);
        else for (int y = 0; y < height; y++) MemoryMarshal.AsBytes(pixels.AsSpan(y * width, width)).CopyTo(image.View.Row(y));
        return image;
    }

    /// <summary>The result of <see cref="Method.Apply"/>, at the source's depth unless another is given.</summary>
    public DeepPicture Enhance(Settings settings, BitDepth depth = BitDepth.Sixteen, ColourEncoding? encoding = null, BitDepth? resultDepth = null)
    {
        using BgraImage source = Store(depth, encoding), destination = new(width, height, resultDepth ?? depth);
        settings.Method.Apply(source.View, destination.View, settings);
        return From(destination.View);
    }

    /// <summary>How far each red, green and blue value is from another picture's, in 8-bit levels.</summary>
    public IEnumerable<double> Distances(DeepPicture other) =>
        pixels.Zip(other.pixels).SelectMany(pair => new[] { pair.First.R - pair.Second.R, pair.First.G - pair.Second.G, pair.First.B - pair.Second.B })
            .Select(steps => Math.Abs(steps) / 257.0);
}
