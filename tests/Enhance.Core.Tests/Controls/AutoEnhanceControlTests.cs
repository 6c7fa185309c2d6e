namespace Enhance.Core.Tests;

/// <summary>Each control of Auto Enhance moves the picture the way its name says, whatever the automatic result did.</summary>
public class AutoEnhanceControlTests
{
    private static readonly Settings SlidersAlone = Methods.Auto.Defaults.With("correction", 0).With("noise-reduction", 0);

    public static TheoryData<double> Exposures => [0, -3];

    [Theory]
    [MemberData(nameof(Exposures))]
    public void Brightness_raises_the_mean(double stops) => ExpectRising(4, Sweep("brightness", stops).Select(result => result.Mean));

    [Theory]
    [MemberData(nameof(Exposures))]
    public void Shadows_raises_the_dark_parts_more_than_the_bright_ones(double stops)
    {
        Picture[] results = Sweep("shadows", stops);

        ExpectRising(1, results.Select(DarkParts));
        Expect.AtLeast(2 * Math.Abs(BrightParts(results[^1]) - BrightParts(results[0])), DarkParts(results[^1]) - DarkParts(results[0]));
    }

    [Theory]
    [MemberData(nameof(Exposures))]
    public void Highlights_raises_the_bright_parts_more_than_the_dark_ones(double stops)
    {
        Picture[] results = Sweep("highlights", stops);

        ExpectRising(1, results.Select(BrightParts));
        Expect.AtLeast(2 * Math.Abs(DarkParts(results[^1]) - DarkParts(results[0])), BrightParts(results[^1]) - BrightParts(results[0]));
    }

    [Theory]
    [MemberData(nameof(Exposures))]
    public void Local_contrast_raises_detail_and_keeps_the_brightness(double stops)
    {
        Picture[] results = Sweep("local-contrast", stops);

        ExpectRising(0.2, results.Select(Detail));
        Assert.Equal(results[0].Mean, results[^1].Mean, tolerance: 8);
    }

    [Theory]
    [MemberData(nameof(Exposures))]
    public void Colour_raises_chroma_and_keeps_the_brightness(double stops)
    {
        Picture[] results = Sweep("colour", stops);

        ExpectRising(1.5, results.Select(result => result.Pixels.Average(pixel => pixel.Chroma)));
        Assert.Equal(results[0].Mean, results[^1].Mean, tolerance: 8);
    }

    [Theory]
    [MemberData(nameof(Exposures))]
    public void Warmth_moves_from_blue_to_amber_and_keeps_the_brightness(double stops)
    {
        Picture[] results = Sweep("warmth", stops);

        ExpectRising(8, results.Select(result => result.Pixels.Average(pixel => pixel.R - pixel.B)));
        Assert.Equal(results[0].Mean, results[^1].Mean, tolerance: 8);
    }

    [Theory]
    [MemberData(nameof(Exposures))]
    public void Tint_moves_from_green_to_magenta_and_keeps_the_brightness(double stops)
    {
        Picture[] results = Sweep("tint", stops);

        ExpectRising(4, results.Select(result => result.Pixels.Average(pixel => (pixel.R + pixel.B) / 2.0 - pixel.G)));
        Assert.Equal(results[0].Mean, results[^1].Mean, tolerance: 8);
    }

    [Theory]
    [MemberData(nameof(Exposures))]
    public void Contrast_spreads_the_tones(double stops) =>
        ExpectRising(3, Sweep("contrast", stops).Select(result => result.Deviation(pixel => pixel.Luma)));

    [Theory]
    [MemberData(nameof(Exposures))]
    public void Whites_and_Blacks_each_move_their_own_end(double stops)
    {
        Picture[] whites = Sweep("whites", stops), blacks = Sweep("blacks", stops);

        ExpectRising(3, whites.Select(BrightParts));
        ExpectRising(3, blacks.Select(DarkParts));
        Assert.Equal(DarkParts(whites[0]), DarkParts(whites[^1]), tolerance: 3);
        Assert.Equal(BrightParts(blacks[0]), BrightParts(blacks[^1]), tolerance: 3);
    }

    [Fact]
    public void Whites_and_Blacks_reach_white_and_black_themselves()
    {
        int[] Levels(int inwards) =>
        [
            .. Scenes.Patches([.. ((int[])[0, 15, 240, 255]).Select(level => Pixel.Grey(level))], 1)
                .Enhance(SlidersAlone.With("blacks", inwards).With("whites", -inwards)).Pixels.Select(pixel => pixel.G),
        ];

        Assert.Equal([0, 0, 255, 255], Levels(-100));
        Expect.AtLeast(25, Levels(100)[0]);
        Expect.AtMost(230, Levels(100)[^1]);
    }

    [Fact]
    public void Automatic_correction_goes_from_the_photo_itself_to_the_automatic_result()
    {
        Picture[] results = [.. ((int[])[0, 25, 50, 100]).Select(share => Scenes.Dark.Enhance(SlidersAlone.With("correction", share)))];

        Expect.Same(Scenes.Dark, results[0]);
        ExpectRising(5, results.Select(result => result.Mean));
        Expect.Same(Scenes.Dark.Enhance(Methods.Auto.Defaults.With("noise-reduction", 0)), results[^1]);
    }

    [Fact]
    public void Without_automatic_correction_one_setting_does_the_same_to_every_photo()
    {
        Settings series = SlidersAlone.With("brightness", 30).With("contrast", 25).With("warmth", 20).With("blacks", -20);
        Picture Card(Picture photo) =>
            photo.Paste(Scenes.Flat(Pixel.Rgb(120, 100, 90), 60, 60), 50, 50).Enhance(series).Crop(new PixelRect(70, 70, 20, 20));

        Expect.AtLeast(120, Card(Scenes.Good).Mean);
        Assert.All([Scenes.Dark, Scenes.Bright], photo => Expect.Within(3, Card(Scenes.Good), Card(photo)));
    }

    [Fact]
    public void Warmth_and_tint_leave_black_and_white_alone()
    {
        Picture patches = Scenes.Patches([Pixel.Grey(0), Pixel.Grey(255)], 20);

        Expect.Same(patches, patches.Enhance(Effects.Defaults("auto").With("warmth", 100).With("tint", -100)));
    }

    [Fact]
    public void Fast_noise_reduction_above_its_default_cleans_a_photo_that_is_not_lifted()
    {
        Picture grainy = Scenes.Astronaut.AddNoise(4);
        Settings auto = Effects.Defaults("auto", fast: true);
        Picture clean = Scenes.Astronaut.Enhance(auto), cleaned = grainy.Enhance(auto.With("noise-reduction", 150));

        Expect.Psnr(new Difference(clean, grainy.Enhance(auto)).Psnr + 0.5, clean, cleaned);
    }

    [Theory]
    [InlineData("warmth")]
    [InlineData("tint")]
    [InlineData("brightness")]
    [InlineData("shadows")]
    [InlineData("highlights")]
    [InlineData("local-contrast")]
    [InlineData("colour")]
    [InlineData("contrast")]
    [InlineData("whites")]
    [InlineData("blacks")]
    public void One_step_from_the_automatic_result_is_a_small_change(string control)
    {
        Settings auto = Effects.Defaults("auto");
        Picture automatic = Scenes.Dark.Enhance(auto);

        Assert.Equal(0, auto[control]);
        Expect.Within(4, automatic, Scenes.Dark.Enhance(auto.With(control, -1)));
        Expect.Within(4, automatic, Scenes.Dark.Enhance(auto.With(control, 1)));
    }

    private static Picture[] Sweep(string control, double stops) =>
        [.. ((int[])[-100, -50, 0, 50, 100]).Select(value => Scenes.Good.Expose(stops).Enhance(Effects.Defaults("auto").With(control, value)))];

    private static double DarkParts(Picture result) => MeanWhereOriginalIs(15, 70, result);

    private static double BrightParts(Picture result) => MeanWhereOriginalIs(185, 240, result);

    private static double MeanWhereOriginalIs(int low, int high, Picture result) =>
        Scenes.Good.Pixels.Zip(result.Pixels).Where(pair => pair.First.Luma >= low && pair.First.Luma <= high).Average(pair => pair.Second.Luma);

    /// <summary>The mean difference between pixels three apart.</summary>
    private static double Detail(Picture result) => result.Pixels.Zip(result.Pixels.Skip(3)).Average(pair => Math.Abs(pair.First.Luma - pair.Second.Luma));

    private static void ExpectRising(double leastStep, IEnumerable<double> values)
    {
        double[] all = [.. values];
        Expect.AtLeast(leastStep, all.Zip(all.Skip(1)).Min(pair => pair.Second - pair.First), string.Join(", ", all.Select(value => $"{value:F1}")));
    }
}
