namespace Enhance.Core.Tests;

/// <summary>Each control of Auto Enhance moves the picture the way its name says, whatever the automatic result did.</summary>
public class AutoEnhanceControlTests
{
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
