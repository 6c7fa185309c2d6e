namespace Enhance.Core.Tests.Behaviour;

public class AreaTests
{
    private const int Width = 480, Height = 360;

    private static readonly Pixel Blue = Pixel.Rgb(150, 185, 230);
    private static readonly PixelRect Cheek = new(208, 176, 16, 16), Eye = new(212, 158, 14, 8), Hair = new(225, 95, 30, 14);
    private static readonly Settings OnFace = Methods.Area.Defaults.With("y", 48).With("size", 35).With("brightness", 50);

    public static TheoryData<double, int, int, int> FacesAndSkies =>
        new() { { -4, 150, 185, 230 }, { -4, 235, 235, 238 }, { -1.5, 110, 150, 215 }, { -2.5, 225, 228, 232 } };

    [Theory]
    [MemberData(nameof(FacesAndSkies))]
    public void A_face_comes_up_whole_and_the_sky_beside_it_stays(double stops, int red, int green, int blue)
    {
        Picture photo = Portrait(stops, Pixel.Rgb(red, green, blue)), result = photo.Enhance(OnFace.WithoutDenoising());
        double Gain(PixelRect part) => Odds(result.Crop(part).Mean) / Odds(photo.Crop(part).Mean);

        Expect.AtLeast(1.7, Gain(Cheek));
        Assert.All([Eye, Hair], part => Expect.AtLeast(0.75 * Gain(Cheek), Gain(part), part));
        Expect.AtLeast(0.9 * Texture(photo), Texture(result));
        Expect.AtMost(4, Changes(photo, result, (x, y) => !IsHead(x, y)).Max());

        static double Texture(Picture picture) =>
            picture.Crop(new PixelRect(205, 150, 70, 60)).Deviation(pixel => Math.Log(Odds(pixel.Luma)));
    }

    [Fact]
    public void Blue_black_hair_comes_up_with_the_face()
    {
        Picture photo = Portrait(-2, Pixel.Grey(235)).Paste(Scenes.Flat(Pixel.Rgb(26, 34, 44), 60, 30), 210, 88);

        Expect.AtLeast(1.5 * photo.Crop(Hair).Mean, photo.Enhance(OnFace).Crop(Hair).Mean);
    }

    [Fact]
    public void A_sky_is_deepened_with_its_clouds_and_the_face_stays()
    {
        Picture photo = Portrait(-1.5, Blue);
        photo = new Picture(Width, Height, (x, y) =>
            IsHead(x, y) ? photo[x, y] : Clouded(Math.Max(Math.Sin(x / 30.0) * Math.Cos(y / 25.0), 0)));

        Picture result = photo.Enhance(OnFace.With("x", 28).With("y", 8).With("size", 200).With("brightness", -40));

        Expect.AtLeast(6, Changes(photo, result, (_, y) => y < 60).Min());
        Expect.AtMost(2, Math.Abs(result.Crop(Cheek).Mean - photo.Crop(Cheek).Mean));

        static Pixel Clouded(double share) => Blue.Map(level => level + (235 - level) * share);
    }

    [Theory]
    [InlineData(50, 50, 20)]
    [InlineData(0, 100, 30)]
    [InlineData(31.7, 12.3, 1)]
    [InlineData(90, 40, 75)]
    public void Beyond_Size_no_byte_changes(double across, double down, double size)
    {
        Picture photo = Scenes.Coffee.Expose(-3).AddNoise(3);
        Settings settings = OnFace.With("x", across).With("y", down).With("size", size).With("tolerance", 100).With("warmth", 80);
        bool IsBeyond(int x, int y) =>
            double.Hypot(x + 0.5 - across * photo.Width / 100, y + 0.5 - down * photo.Height / 100) > size * photo.Width / 100;

        Assert.All([settings, settings.With("show-area", true)], each =>
        {
            Picture result = photo.Enhance(each);
            Assert.Equal(0, Changes(photo, result, IsBeyond).Max());
            Expect.AtLeast(5, Changes(photo, result, (x, y) => !IsBeyond(x, y)).Max());
        });
    }

    [Fact]
    public void On_an_even_wall_the_change_fades_with_no_edge()
    {
        Picture result = Scenes.Flat(Pixel.Grey(90), Width, Height).Enhance(OnFace.With("y", 50));

        int[] outwards = [.. result.Crop(new PixelRect(Width / 2, Height / 2, Width / 2, 1)).Pixels.Select(pixel => pixel.G)];
        Expect.AtLeast(125, outwards[0]);
        Assert.All(outwards.Zip(outwards.Skip(1)), pair => Assert.InRange(pair.First - pair.Second, 0, 1));
    }

    [Fact]
    public void Noise_and_blocks_do_not_speckle_the_area()
    {
        Picture tints = Scenes.Static(Width / 8, Height / 8);
        Picture wall = new Picture(Width, Height, (x, y) =>
            Pixel.Rgb(70 + tints[x / 8, y / 8].R % 7, 55, 42 + tints[x / 8, y / 8].B % 7)).AddNoise(4);

        Picture result = wall.Enhance(OnFace.With("size", 200).With("show-area", true).With("brightness", 0).WithoutDenoising());

        // The tint goes halfway to full red where the weight is whole.
        Expect.AtLeast(0.45, wall.Pixels.Zip(result.Pixels, (own, tinted) => (tinted.R - own.R) / (255.0 - own.R)).Take(100 * Width).Min());
    }

    [Fact]
    public void A_step_of_the_point_or_half_the_size_gives_nearly_the_same_result()
    {
        Picture photo = Portrait(-3, Blue), result = photo.Enhance(OnFace);

        Expect.Psnr(45, result, photo.Enhance(OnFace.With("x", 50.3).With("y", 48.3)));
        Expect.Psnr(40, result.Reduce(2), photo.Reduce(2).Enhance(OnFace));
    }

    [Fact]
    public void Tolerance_takes_in_more()
    {
        Picture photo = Scenes.Astronaut.Reduce(2);
        Settings wide = OnFace.With("x", 44).With("y", 25).With("size", 200);

        double[] means = [.. ((int[])[0, 50, 100]).Select(tolerance => photo.Enhance(wide.With("tolerance", tolerance)).Mean)];

        Assert.All(means.Zip(means.Skip(1)), pair => Expect.AtLeast(pair.First + 2, pair.Second));
    }

    [Theory]
    [InlineData("brightness", 50)]
    [InlineData("brightness", -50)]
    [InlineData("colour", -100)]
    [InlineData("warmth", 60)]
    public void A_slider_does_at_the_point_what_it_does_in_Auto_Enhance(string slider, int value)
    {
        Picture wall = Scenes.Flat(Pixel.Rgb(130, 105, 90), 80, 60);

        Picture result = wall.Enhance(Methods.Area.Defaults.With("size", 200).With("brightness", 0).With(slider, value));

        Expect.Within(1, wall.Enhance(Methods.Auto.Defaults.With("correction", 0).With(slider, value)), result);
    }

    [Theory]
    [InlineData("contrast")]
    [InlineData("local-contrast")]
    public void Contrast_spreads_an_areas_tones_and_keeps_its_brightness(string slider)
    {
        var shade = new Picture(Width, Height, (x, y) => Pixel.Grey(60 + 12 * Math.Sin((x - 240) / 12.0) * Math.Cos(y / 15.0)));

        Picture result = shade.Enhance(OnFace.With("size", 200).With("brightness", 0).With(slider, 100));

        Expect.AtLeast(1.25 * shade.Deviation(pixel => pixel.Luma), result.Deviation(pixel => pixel.Luma));
        Assert.Equal(shade.Mean, result.Mean, tolerance: 3);
    }

    [Fact]
    public void Show_area_tints_the_face_and_rings_the_point()
    {
        Picture photo = Portrait(-3, Blue), shown = photo.Enhance(OnFace.With("show-area", true));

        Expect.AtLeast(80, shown.Crop(Cheek).Pixels.Min(pixel => pixel.R - pixel.G));
        Expect.AtMost(4, Changes(photo, shown, (x, y) => !IsHead(x, y)).Max());
        Assert.Equal([Pixel.Grey(255), Pixel.Grey(0)], [shown[243, 172], shown[245, 172]]);
    }

    [Fact]
    public void A_point_on_transparency_changes_nothing_and_says_why()
    {
        Picture photo = Scenes.Noisy.Paste(Scenes.Flat(Pixel.Rgb(40, 30, 20, alpha: 0), 5, 5), 82, 79);
        Settings settings = Methods.Area.Defaults.With("noise-reduction", 200).With("show-area", true);
        using var source = new Canvas(photo);
        using Analysis analysis = Methods.Area.CreateAnalysis();

        Expect.Same(photo, photo.Enhance(settings));
        Assert.Contains("transparent", analysis.CreateRenderer(source.View, settings).Warning, StringComparison.Ordinal);
        Assert.Null(analysis.CreateRenderer(source.View, settings.With("x", 20)).Warning);
    }

    private static double Odds(double level) => (level + 0.5) / (255.5 - level);

    private static bool IsHead(int x, int y) => double.Hypot((x - 240) / 52.0, (y - 158) / 75.0) < 1;

    private static Picture Portrait(double stops, Pixel sky)
    {
        Picture head = Scenes.Astronaut.Crop(new PixelRect(165, 20, 120, 160)).Expose(stops);
        return new Picture(Width, Height, (x, y) => IsHead(x, y) ? head[x - 180, y - 80] : sky);
    }

    private static IEnumerable<int> Changes(Picture photo, Picture result, Func<int, int, bool> counts) =>
        from y in Enumerable.Range(0, photo.Height)
        from x in Enumerable.Range(0, photo.Width)
        where counts(x, y)
        let own = photo[x, y]
        let made = result[x, y]
        select Math.Max(Math.Abs(own.R - made.R), Math.Max(Math.Abs(own.G - made.G), Math.Abs(own.B - made.B)));
}
