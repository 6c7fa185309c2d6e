namespace Enhance.Core.Tests;

public class HazeTests
{
    private static readonly Settings Defaults = Methods.Haze.Defaults, Unlit = Defaults.With("restore-brightness", 0);

    /// <summary>The same things near and far.</summary>
    private static readonly Picture Clear = Scenes.Astronaut.Reduce(6).Extend(340, 340);

    private static readonly Picture Hazy = Veiled(Clear, y => 0.7 - 0.5 * y / Clear.Height);
    private static readonly PixelRect Far = new(0, 0, 340, 85), Near = new(0, 255, 340, 85);

    [Fact]
    public void The_distance_is_cleared_more_than_the_foreground()
    {
        Picture result = Hazy.Enhance(Defaults);
        double Gain(PixelRect part) => Contrast(result.Crop(part)) / Contrast(Hazy.Crop(part));

        Expect.AtLeast(1.05, Gain(Near));
        Expect.AtLeast(1.25, Gain(Far) / Gain(Near));
    }

    [Fact]
    public void Strength_runs_from_adding_haze_to_removing_nearly_all()
    {
        int[] strengths = [-100, -40, 0, 30, 70, 100];
        double[] contrasts = [.. strengths.Select(strength => Contrast(Hazy.Enhance(Defaults.With("strength", strength))))];

        Assert.All(contrasts.Zip(contrasts[1..]), pair => Expect.AtLeast(1.01, pair.Second / pair.First));
        Expect.Same(Hazy, Hazy.Enhance(Defaults.With("strength", 0)));
        Expect.AtLeast(0.85, contrasts[^1] / Contrast(Clear));
    }

    [Theory]
    [InlineData(100)]
    [InlineData(70)]
    [InlineData(-40)]
    public void Restore_brightness_at_100_keeps_the_mean(double strength) =>
        Assert.Equal(Hazy.Mean, Hazy.Enhance(Defaults.With("strength", strength).With("restore-brightness", 100)).Mean, tolerance: 3);

    [Fact]
    public void Fog_that_hides_nearly_everything_stays_light()
    {
        var fog = new Picture(300, 240, (x, y) => Pixel.Grey(x is > 140 and < 170 && y is > 170 and < 195 ? 70 : 175 - y / 3.5));

        Picture result = fog.Enhance(Defaults);

        Assert.Equal(fog.Mean, result.Mean, tolerance: 4);
        Expect.AtLeast(1.3, (result[120, 180].Luma - result[155, 180].Luma) / (fog[120, 180].Luma - fog[155, 180].Luma));
    }

    [Fact]
    public void The_colour_of_the_veil_goes_with_it()
    {
        Picture grey = Clear.Map(pixel => Pixel.Grey(pixel.Luma)), hazy = Veiled(grey, _ => 0.5, Pixel.Rgb(180, 205, 240));

        Expect.AtMost(0.5, hazy.Enhance(Defaults).Pixels.Average(pixel => pixel.Chroma) / hazy.Pixels.Average(pixel => pixel.Chroma));
    }

    [Theory]
    [InlineData(220, 60, 0)]
    [InlineData(220, 150, 0)]
    [InlineData(205, 180, 0)]
    [InlineData(170, 110, 0)]
    [InlineData(80, 60, 0)]
    [InlineData(225, 130, 25)]
    [InlineData(200, 90, 40)]
    public void A_skyline_gets_no_halo(int sky, int ground, int texture)
    {
        const int skyline = 147;
        var step = new Picture(400, 330, (x, y) => y < skyline
            ? Pixel.Rgb(sky - 12, sky - 4, sky + 8)
            : Pixel.Grey(ground + texture * ((x / 9 + y / 9) % 2 * 2 - 1)));

        Assert.All([Defaults, Defaults.With("strength", 100)], settings =>
        {
            Picture result = step.Enhance(settings);
            IEnumerable<IGrouping<Pixel, int>> areas =
                Enumerable.Range(0, step.Height).GroupBy(y => step[202, y], y => result[202, y].LumaLevel);
            Assert.All(areas, area => Expect.AtMost(5, area.Max() - area.Min(), settings));
        });
    }

    [Fact]
    public void A_smooth_sky_gets_neither_bands_nor_blotches()
    {
        Picture sky = new(340, 200, (_, y) => Pixel.Rgb(170 + y / 5.0, 190 + y / 7.0, 225 + y / 20.0));
        Picture result = Veiled(Clear, _ => 0.5).Paste(sky, 0, 0).Enhance(Defaults).Crop(sky.Bounds with { Height = 190 });

        for (int y = 1; y < result.Height; y++)
        {
            double[] row = [.. Enumerable.Range(0, result.Width).Select(x => result[x, y].Luma)];
            Expect.AtMost(3, row.Max() - row.Min(), y);
            Assert.InRange(result[170, y].Luma - result[170, y - 1].Luma, -1, 2.5);
        }
    }

    [Theory]
    [InlineData(70, 50)]
    [InlineData(100, 0)]
    [InlineData(100, 100)]
    public void Nothing_new_is_clipped(double strength, double restored)
    {
        Picture photo = Hazy.Paste(Scenes.Static(24, 24).Map(pixel => pixel with { A = 255 }), 100, 20)
            .Paste(new Picture(256, 2, (x, _) => Pixel.Grey(x)), 40, 60);

        Picture result = photo.Enhance(Defaults.With("strength", strength).With("restore-brightness", restored).WithoutDenoising());

        Assert.DoesNotContain(photo.Pixels.Zip(result.Pixels), pair =>
            (pair.Second.Min == 0 && pair.First.Min > 0) || (pair.Second.Max == 255 && pair.First.Max < 255));
    }

    [Theory]
    [InlineData(30)]
    [InlineData(120)]
    public void A_white_thing_is_not_taken_for_haze(int side)
    {
        Picture white = new(side, side, (x, _) => Pixel.Grey(225 + 20 * x / side));

        Picture result = Clear.Paste(white, 110, 150).Enhance(Unlit).Crop(new PixelRect(110, 150, side, side));

        Expect.Within(8, white, result);
    }

    [Fact]
    public void What_lies_behind_a_fence_is_cleared_too()
    {
        Picture view = Landscape(), fenced = new(view.Width, view.Height, (x, y) => x < 200 && x % 17 < 5 ? Pixel.Grey(22) : view[x, y]);

        Picture result = fenced.Enhance(Defaults);

        double Change(int left) =>
            Enumerable.Range(0, 8).Select(gap => new PixelRect(left + 17 * gap + 7, 150, 8, 80))
                .Average(part => result.Crop(part).Mean - fenced.Crop(part).Mean);
        Expect.AtMost(-10, Change(17 * 18));
        Assert.Equal(Change(17 * 18), Change(17), tolerance: 8);
    }

    [Fact]
    public void A_near_white_wall_keeps_its_texture()
    {
        var wall = new Picture(70, 50, (x, y) => Pixel.Grey(232 + 8 * Math.Sin(x / 3.0) * Math.Cos(y / 4.0)));

        Picture result = Landscape().Paste(wall, 200, 255).Enhance(Defaults);

        Expect.AtLeast(0.7 * Contrast(wall), Contrast(result.Crop(wall.Bounds with { X = 200, Y = 255 })));
    }

    [Fact]
    public void Dark_corners_of_the_sky_get_little_darker()
    {
        static double Gap(Picture photo) => photo[240, 80].Luma - photo[10, 10].Luma;
        Picture view = Landscape();
        Picture vignetted = new(view.Width, view.Height, (x, y) =>
            view[x, y].Map(level => level * (1 - 0.22 * Math.Pow(double.Hypot(x - 240, y - 160) / 288, 2))));

        Expect.AtMost(1.4 * Gap(vignetted), Gap(vignetted.Enhance(Defaults)));
    }

    [Fact]
    public void The_ground_in_a_tinted_fog_does_not_take_the_opposite_colour()
    {
        Picture fog = Veiled(Scenes.Flat(Pixel.Rgb(62, 58, 62), 300, 240), y => 0.98 - 0.8 * y * y / 240 / 240, Pixel.Rgb(188, 204, 200));

        Pixel ground = fog.Enhance(Defaults)[150, 232];

        Expect.AtMost(3, (ground.R + ground.B) / 2.0 - ground.G, ground);
    }

    [Fact]
    public void The_noise_that_it_brings_out_is_reduced()
    {
        var wall = new PixelRect(150, 150, 24, 24);
        Picture noisy = Veiled(Clear.Paste(Scenes.Flat(Pixel.Grey(90), 32, 32), 146, 146).Extend(680, 340), _ => 0.7).AddNoise(2);
        double Noise(Settings settings) => noisy.Enhance(settings).Crop(wall).Deviation(pixel => pixel.Luma);

        Expect.AtMost(0.7, Noise(Defaults) / Noise(Defaults.WithoutDenoising()));
    }

    /// <summary>Wooded hills that fade into a plain sky.</summary>
    private static Picture Landscape()
    {
        var woods = new Picture(480, 320, (x, y) => Pixel.Rgb(60, 90, 45)
            .Map(level => level * (1 + 0.45 * Math.Sin(x / 2.3 + 3 * Math.Sin(y / 7.0)) + 0.35 * Math.Sin(y / 1.9 + x / 11.0))));
        return Veiled(woods, y => y < 120 ? 1 : 0.7 - 0.45 * (y - 120) / 200, Pixel.Rgb(196, 204, 214));
    }

    private static double Contrast(Picture picture) => picture.Deviation(pixel => pixel.Luma);

    private static Picture Veiled(Picture clear, Func<int, double> depth, Pixel? tint = null) => new(clear.Width, clear.Height, (x, y) =>
    {
        (Pixel own, Pixel veil, double share) = (clear[x, y], tint ?? Pixel.Rgb(215, 220, 228), depth(y));
        return Pixel.Rgb(double.Lerp(own.R, veil.R, share), double.Lerp(own.G, veil.G, share), double.Lerp(own.B, veil.B, share));
    });
}
