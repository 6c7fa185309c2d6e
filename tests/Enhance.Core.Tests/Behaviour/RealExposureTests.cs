namespace Enhance.Core.Tests.Behaviour;

/// <summary>A lifted shadow or a lowered highlight looks as it would in another exposure.</summary>
public class RealExposureTests
{
    private const int Width = 960, Height = 640;

    private static readonly Settings Sliders = Methods.Auto.Defaults.With("correction", 0).With("noise-reduction", 0);
    private static readonly PixelRect InUpper = new(100, 40, 700, 200), InLower = new(100, 400, 700, 200);

    [Fact]
    public void Opened_shadows_keep_their_texture()
    {
        Picture photo = Halves((_, _) => Pixel.Grey(200), (x, y) => Pixel.Grey(45 * (1 + 0.2 * Weave(x, y))));
        Picture before = photo.Crop(InLower), after = photo.Enhance(Sliders.With("shadows", 100)).Crop(InLower);

        // Another exposure scales the odds of all tones alike.
        Expect.AtLeast(1.5 * before.Mean, after.Mean);
        Expect.AtLeast(0.95 * before.Deviation(Stops), after.Deviation(Stops));
    }

    [Fact]
    public void Lowered_clouds_keep_their_texture()
    {
        Picture photo = Halves((x, y) => Pixel.Grey(205 + 12 * Weave(x, y)), (_, _) => Pixel.Grey(90));
        Picture before = photo.Crop(InUpper), after = photo.Enhance(Sliders.With("highlights", -100)).Crop(InUpper);

        Expect.AtMost(before.Mean - 15, after.Mean);
        Expect.AtLeast(0.85 * before.Deviation(Stops), after.Deviation(Stops));
    }

    [Theory]
    [InlineData(25, 200)]
    [InlineData(50, 235)]
    [InlineData(15, 120)]
    public void A_horizon_gets_no_halo(int land, int sky)
    {
        Picture result = Halves((_, _) => Pixel.Grey(sky), (_, _) => Pixel.Grey(land))
            .Enhance(Sliders.With("shadows", 80).With("highlights", -80));

        Assert.All([0, Height / 2], top =>
        {
            int[] levels = [.. result.Crop(new PixelRect(Width / 2, top, 1, Height / 2)).Pixels.Select(pixel => (int)pixel.G)];
            Expect.AtMost(6, levels.Max() - levels.Min());
        });
    }

    [Fact]
    public void Fine_twigs_keep_their_weight_as_the_shadows_open()
    {
        Picture photo = Halves((x, _) => Pixel.Grey(x % 40 == 0 ? 40 : 210), (_, _) => Pixel.Grey(40));

        Picture result = photo.Enhance(Sliders.With("shadows", 100));

        Expect.AtLeast(65, result[400, 500].G);
        Expect.AtLeast(0.95 * (210 - 40), result[420, 100].G - result[400, 100].G);
    }

    [Theory]
    [InlineData(236, 250, 253)]
    [InlineData(255, 248, 232)]
    [InlineData(248, 251, 253)]
    public void A_lowered_highlight_invents_no_colour(int red, int green, int blue)
    {
        var pale = Pixel.Rgb(red, green, blue);

        Pixel lowered = Halves((_, _) => pale, (_, _) => Pixel.Grey(90)).Enhance(Sliders.With("highlights", -100))[400, 100];

        Expect.AtMost(pale.Luma - 3, lowered.Luma);
        Expect.AtMost(1.1 * pale.Chroma + 1, lowered.Chroma, lowered);
    }

    [Fact]
    public void A_nearly_white_sky_stays_pale()
    {
        Picture ground = Scenes.Coffee.Reduce(2);
        var photo = new Picture(ground.Width, ground.Height, (x, y) =>
            y > 90 + 20 * Math.Sin(x / 30.0) ? ground[x, y] : Pixel.Rgb(247, 249, 251).Map(level => level + 3 - x / 50));

        Picture sky = photo.Enhance(Methods.Auto.Defaults).Crop(new PixelRect(0, 0, photo.Width, 60));

        Expect.AtLeast(232, sky.Pixels.Min(pixel => pixel.Luma));
        Expect.AtMost(10, sky.Pixels.Max(pixel => pixel.Chroma));
    }

    private static double Weave(int x, int y) => Math.Sin(x / 1.3) * Math.Cos(y / 1.7);

    private static double Stops(Pixel pixel) => Math.Log2(pixel.Luma / (255 - pixel.Luma));

    /// <summary>Dark corners keep a flat half from passing for a frame.</summary>
    private static Picture Halves(Func<int, int, Pixel> upper, Func<int, int, Pixel> lower) =>
        new(Width, Height, (x, y) => Math.Min(x, Width - 1 - x) + Math.Min(y, Height - 1 - y) < 30 ? Pixel.Grey(0)
            : y < Height / 2 ? upper(x, y) : lower(x, y));
}
