namespace Enhance.Core.Tests;

internal enum Content
{
    Photo,
    DarkPhoto,
    NoisyPhoto,
    BrightPhoto,
    Static,
}

internal enum Opacity
{
    Opaque,
    Holes,
    Random,
}

internal enum Selected
{
    Everything,
    Rectangle,
    Soft,
}

/// <summary>One case of a property test. It prints as all that is needed to build it again.</summary>
internal sealed record Example(int Width, int Height, Content Content, Opacity Opacity, Selected Selected, int Seed, Settings Settings)
{
    /// <summary>One selected pixel is always visible, because the formulas leave the statistics of nothing open.</summary>
    public (Picture Picture, Mask? Mask) Build()
    {
        var random = new Random(Seed);
        (int left, int top) = (random.Next(Width), random.Next(Height));
        var bounds = new PixelRect(left, top, random.Next(Width - left) + 1, random.Next(Height - top) + 1);
        Picture colours = Content switch
        {
            Content.Photo => Scenes.Coffee,
            Content.DarkPhoto => Scenes.Dark,
            Content.NoisyPhoto => Scenes.Noisy,
            Content.BrightPhoto => Scenes.Bright,
            _ => Scenes.Static(Width, Height, Seed),
        };
        colours = colours.Extend(Width, Height, random.Next(600), random.Next(400));

        byte AnyWeight(int x, int y) => (x, y) == (left, top) ? byte.MaxValue : (byte)Math.Clamp(random.Next(-60, 316), 0, 255);
        byte Alpha(int x, int y) => Opacity switch
        {
            Opacity.Random => AnyWeight(x, y),
            Opacity.Holes when (Math.Abs(x - left) / 7 + Math.Abs(y - top) / 5) % 3 == 2 => 0,
            _ => 255,
        };

        var picture = new Picture(Width, Height, (x, y) => colours[x, y] with { A = Alpha(x, y) });
        return (picture, Selected switch { Selected.Rectangle => new Mask(bounds), Selected.Soft => new Mask(bounds, AnyWeight), _ => null });
    }
}
