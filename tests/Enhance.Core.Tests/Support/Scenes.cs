namespace Enhance.Core.Tests;

/// <summary>The sample photos, and generated pictures.</summary>
internal static class Scenes
{
    /// <summary>A well-exposed portrait.</summary>
    public static Picture Astronaut { get; } = Sample("astronaut.png");

    /// <summary>A well-exposed still life in warm colours.</summary>
    public static Picture Coffee { get; } = Sample("coffee.png");

    /// <summary>A launch pad at dusk.</summary>
    public static Picture Rocket { get; } = Sample("rocket.jpg");

    /// <summary>Small and well exposed, with sides that are no multiple of a vector.</summary>
    public static Picture Good { get; } = Astronaut.Reduce(3).Crop(new PixelRect(0, 0, 169, 163));

    public static Picture Dark { get; } = Good.Expose(-5);

    /// <summary>Dark and noisy enough to put noise reduction to work.</summary>
    public static Picture Noisy { get; } = Dark.AddNoise(3);

    /// <summary>Washed out, with few shadows left.</summary>
    public static Picture Bright { get; } = Good.Map(pixel => pixel.Map(level => 275 * Math.Pow((level + 12) / 267, 0.4)));

    public static Picture Named(string name) => name switch
    {
        "astronaut" => Astronaut,
        "coffee" => Coffee,
        "rocket" => Rocket,
        _ => throw new ArgumentException($"There is no sample '{name}'.", nameof(name)),
    };

    public static Picture Flat(Pixel pixel, int width = 37, int height = 29) => new(width, height, (_, _) => pixel);

    /// <summary>Square patches, side by side.</summary>
    public static Picture Patches(IReadOnlyList<Pixel> colours, int size) => new(colours.Count * size, size, (x, _) => colours[x / size]);

    /// <summary>Every byte at random, alpha included.</summary>
    public static Picture Static(int width, int height, int seed = 1)
    {
        var random = new Random(seed);
        byte Next() => (byte)random.Next(256);
        return new Picture(width, height, (_, _) => new Pixel(Next(), Next(), Next(), Next()));
    }

    private static Picture Sample(string name) => Picture.Load(Repository.File("samples", name));
}
