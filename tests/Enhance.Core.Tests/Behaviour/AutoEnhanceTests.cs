namespace Enhance.Core.Tests;

/// <summary>What Auto Enhance does to a picture at its defaults.</summary>
public class AutoEnhanceTests
{
    private static Settings Auto => Effects.Defaults("auto");

    [Theory]
    [InlineData("astronaut")]
    [InlineData("coffee")]
    public void A_good_photo_gets_only_a_polish(string sample) =>
        Assert.InRange(new Difference(Scenes.Named(sample), Scenes.Named(sample).Enhance(Auto)).Psnr, 24, 45);

    [Theory]
    [InlineData("astronaut", -3)]
    [InlineData("astronaut", -6)]
    [InlineData("coffee", -3)]
    [InlineData("coffee", -6)]
    public void An_under_exposed_photo_comes_back_towards_the_original(string sample, double stops)
    {
        Picture original = Scenes.Named(sample), dark = original.Expose(stops);

        Expect.Psnr(new Difference(original, dark).Psnr + 6, original, dark.Enhance(Auto));
    }

    [Fact]
    public void An_over_exposed_photo_comes_back_towards_the_original() =>
        Expect.Psnr(new Difference(Scenes.Good, Scenes.Bright).Psnr + 3, Scenes.Good, Scenes.Bright.Enhance(Auto));

    [Fact]
    public void Backlit_shadows_open_and_the_sky_keeps_its_clouds()
    {
        var sky = new Picture(400, 150, (x, y) => Pixel.Rgb(200, 215, 232).Map(level => level + 16 * Math.Sin(x / 17.0) * Math.Cos(y / 11.0)));
        Picture ground = Scenes.Coffee.Crop(new PixelRect(100, 150, 400, 150)).Expose(-5);

        Picture result = sky.Extend(400, 300).Paste(ground, 0, 150).Enhance(Auto);

        Expect.AtLeast(1.6 * ground.Mean, result.Crop(ground.Bounds with { Y = 150 }).Mean);
        Expect.AtLeast(0.7 * sky.Deviation(pixel => pixel.Luma), result.Crop(sky.Bounds).Deviation(pixel => pixel.Luma));
        Expect.AtMost(0.005, result.Crop(sky.Bounds).Pixels.Average(pixel => pixel.Max == 255 ? 1 : 0));
    }

    [Fact]
    public void A_dark_subject_against_a_large_sky_is_lifted_not_taken_for_over_exposure()
    {
        Picture subject = Scenes.Good.Expose(-4), sky = Scenes.Flat(Pixel.Rgb(205, 220, 240), 450, 250);

        Picture result = sky.Paste(subject, 140, 87).Enhance(Auto);

        Expect.AtLeast(1.6 * subject.Mean, result.Crop(subject.Bounds with { X = 140, Y = 87 }).Mean);
        Expect.AtLeast(-8, result[20, 20].Luma - sky[20, 20].Luma);
    }

    /// <summary>The subject is round: around a rectangle, the sky would be a frame, and be lifted with it.</summary>
    [Fact]
    public void A_flat_sky_behind_a_dark_subject_gets_no_lighter()
    {
        Picture subject = Scenes.Good.Expose(-4);
        var photo = new Picture(450, 250, (x, y) =>
            double.Hypot((x - 224) / 84.0, (y - 249) / 162.0) < 1 ? subject[x - 140, y - 87] : Pixel.Rgb(205, 220, 240));

        Expect.AtMost(8, photo.Enhance(Auto)[20, 20].Luma - photo[20, 20].Luma);
    }

    [Fact]
    public void Selecting_a_dark_face_exposes_for_it()
    {
        var face = new PixelRect(170, 70, 110, 120);
        bool IsFace(int x, int y) => double.Hypot((x - 225) / 55.0, (y - 130) / 60.0) < 1;
        Picture shade = Scenes.Astronaut.Expose(-4.5), photo = new(512, 512, (x, y) => (IsFace(x, y) ? shade : Scenes.Astronaut)[x, y]);
        PixelRect cheeks = new(195, 100, 60, 60);

        Picture result = photo.Enhance(Auto, new Mask(face, (x, y) => IsFace(x, y) ? byte.MaxValue : byte.MinValue));

        Expect.AtLeast(2 * photo.Crop(cheeks).Mean, result.Crop(cheeks).Mean);
    }

    [Theory]
    [InlineData(4, 4)]
    [InlineData(12, 9)]
    [InlineData(169, 1)]
    [InlineData(2, 163)]
    public void A_tiny_or_thin_dark_image_is_lifted(int width, int height)
    {
        Picture part = new(width, height, (x, y) => Scenes.Dark[(2 * x + 1) * 169 / (2 * width), (2 * y + 1) * 163 / (2 * height)]);

        Expect.AtLeast(1.8 * part.Mean, part.Enhance(Auto).Mean);
    }

    [Fact]
    public void A_lit_subject_keeps_its_black_background()
    {
        Picture subject = Scenes.Good.Expose(-5);

        Picture result = Scenes.Flat(Pixel.Grey(1), 450, 300).Paste(subject, 140, 87).Enhance(Auto);

        Expect.AtLeast(2 * subject.Mean, result.Crop(subject.Bounds with { X = 140, Y = 87 }).Mean);
        Expect.AtMost(25, result[20, 20].Luma);
    }

    [Fact]
    public void A_good_subject_on_a_white_backdrop_is_not_darkened()
    {
        Picture result = Scenes.Flat(Pixel.Grey(255), 450, 300).Paste(Scenes.Good, 140, 87).Enhance(Auto);

        Expect.AtLeast(0.88 * Scenes.Good.Mean, result.Crop(Scenes.Good.Bounds with { X = 140, Y = 87 }).Mean);
        Expect.AtLeast(253, result[20, 20].Luma);
    }

    [Fact]
    public void A_night_scene_still_looks_like_night()
    {
        static double Glow(int x, int y) => Math.Min(1, 30 / (1 + Math.Pow(double.Hypot(x % 100 - 50, y - 220), 2)));
        var lamps = new Picture(400, 300, (x, y) => Pixel.Rgb(255, 220, 160).Map(level => 5 + level * Glow(x, y)));

        Picture result = lamps.AddNoise(1).Enhance(Auto);

        Expect.AtMost(50, result.Crop(new PixelRect(0, 0, 400, 120)).Mean);
    }

    /// <summary>The edge falls on and off the cells of any reduced plane, in both directions.</summary>
    [Theory]
    [InlineData(256, 128, 128)]
    [InlineData(301, 200, 77)]
    [InlineData(1500, 700, 1003)]
    public void A_step_has_no_halo(int length, int breadth, int edge)
    {
        Pixel Step(int position) => Pixel.Grey(position < edge ? 25 : 200);
        Picture across = new Picture(length, breadth, (x, _) => Step(x)).Enhance(Auto), down = new Picture(breadth, length, (_, y) => Step(y)).Enhance(Auto);
        (int before, int after) = (edge - 2, length - edge - 2);
        Picture[] sides =
        [
            across.Crop(new(0, 0, before, breadth)), across.Crop(new(edge + 2, 0, after, breadth)),
            down.Crop(new(0, 0, breadth, before)), down.Crop(new(0, edge + 2, breadth, after)),
        ];

        Assert.All(sides, side => Expect.AtMost(4, side.Pixels.Max(pixel => pixel.G) - side.Pixels.Min(pixel => pixel.G)));
    }

    [Fact]
    public void Thin_branches_leave_the_sky_between_them_even()
    {
        static bool IsSky(int x, int y) => y < 200 && (x > 200 || (x + y / 3) % 17 > 2);
        var tree = new Picture(400, 300, (x, y) => Pixel.Grey(IsSky(x, y) ? 200 : 25));

        Picture result = tree.Enhance(Auto);

        int[] sky = [.. tree.Pixels.Zip(result.Pixels).Where(pair => pair.First.G == 200).Select(pair => (int)pair.Second.G)];
        Expect.AtMost(12, sky.Max() - sky.Min());
    }

    [Theory]
    [InlineData("astronaut", -4)]
    [InlineData("coffee", -6)]
    [InlineData("coffee", 1.5)]
    [InlineData("rocket", 0)]
    [InlineData("rocket", -3)]
    public void Size_does_not_change_the_look(string sample, double stops)
    {
        Picture photo = Scenes.Named(sample).Expose(stops);

        Expect.Psnr(32, photo.Enhance(Auto).Reduce(4), photo.Reduce(4).Enhance(Auto));
    }

    /// <summary>Each step is 3% brighter, all the way from six stops under to two over.</summary>
    [Theory]
    [InlineData("astronaut")]
    [InlineData("coffee")]
    [InlineData("rocket")]
    public void A_slightly_brighter_photo_never_gives_a_very_different_result(string sample)
    {
        Picture photo = Scenes.Named(sample).Reduce(4);
        Picture[] results = [.. Enumerable.Range(-60, 81).Select(tenths => photo.Expose(tenths / 10.0).Enhance(Auto))];

        Assert.All(results.Zip(results.Skip(1)), pair => Expect.Psnr(30, pair.First, pair.Second));
    }

    [Fact]
    public void A_slightly_brighter_flat_image_never_gives_a_very_different_result()
    {
        double[] results = [.. Enumerable.Range(0, 256).Select(level => Scenes.Flat(Pixel.Grey(level)).Enhance(Auto).Mean)];

        Assert.All(results.Zip(results.Skip(1)), pair => Assert.Equal(pair.First, pair.Second, tolerance: 20));
    }

    /// <summary>A band is a step in the result that is larger than the lift of one level explains, or one that goes backwards.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_lifted_sky_has_no_bands(double noise)
    {
        Picture sky = DarkSky(noise);

        Picture result = sky.Enhance(Auto);

        double[] rows = [.. Enumerable.Range(0, sky.Height).Select(y => result.Crop(new PixelRect(0, y, sky.Width, 1)).Mean)];
        double gain = result.Mean / sky.Mean;
        Expect.AtLeast(1.5, gain);
        Assert.All(rows.Zip(rows.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, -1, noise == 0 ? gain + 1 : 1.5));
    }

    [Theory]
    [InlineData(-2)]
    [InlineData(-4)]
    [InlineData(-6)]
    public void Skin_keeps_its_hue_and_does_not_turn_orange(double stops)
    {
        Pixel original = Cheek(Scenes.Astronaut);

        Pixel lifted = Cheek(Scenes.Astronaut.Expose(stops).Enhance(Auto));

        Expect.AtMost(6, lifted.HueDistance(original), (original, lifted));
        Expect.AtMost(1.35, lifted.Saturation / original.Saturation);
    }

    [Theory]
    [InlineData(-2, 0.7)]
    [InlineData(-4, 0.7)]
    [InlineData(-6, 0.6)]
    public void Skin_does_not_turn_grey(double stops, double kept) =>
        Expect.AtLeast(kept, Cheek(Scenes.Astronaut.Expose(stops).Enhance(Auto)).Saturation / Cheek(Scenes.Astronaut).Saturation);

    private static Pixel Cheek(Picture photo) => photo.Crop(new PixelRect(192, 116, 16, 16)).Reduce(16)[0, 0];

    /// <summary>The noise is added before rounding, as in a camera.</summary>
    private static Picture DarkSky(double noise)
    {
        var random = new Random(1);
        return new Picture(256, 480, (_, y) => Pixel.Grey(14 + y / 20.0 + noise * 2.45 * (random.NextDouble() - random.NextDouble())));
    }
}
