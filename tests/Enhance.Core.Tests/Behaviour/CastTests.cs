namespace Enhance.Core.Tests;

public class CastTests
{
    private static readonly Settings Automatic = Methods.Cast.Defaults;
    private static readonly PixelRect Card = new(110, 20, 24, 24);

    public static TheoryData<double, double, double> Lights =>
        new() { { 1, 0.82, 0.55 }, { 0.72, 0.88, 1 }, { 0.82, 1, 0.75 }, { 1, 0.8, 1 } };

    [Theory]
    [MemberData(nameof(Lights))]
    public void Automatic_takes_out_most_of_a_cast_and_keeps_the_brightness(double red, double green, double blue)
    {
        Picture lit = Lit(Scenes.Good, red, green, blue), result = lit.Enhance(Automatic);

        Expect.AtMost(0.5, ColourError(result) / ColourError(lit));
        Assert.Equal(lit.Mean, result.Mean, tolerance: 2);
    }

    [Fact]
    public void A_dull_photo_gets_real_whites_as_its_cast_goes()
    {
        static double White(Picture photo) => photo.Pixels.Select(pixel => pixel.Luma).OrderDescending().Take(photo.Width).Average();
        Picture lit = Lit(Scenes.Good, 0.55, 0.68, 0.8), result = lit.Enhance(Automatic);

        Expect.AtLeast(1.25 * White(lit), White(result));
        Assert.Equal(lit.Mean, result.Mean, tolerance: 2);
    }

    [Fact]
    public void A_faded_print_gets_its_blacks_and_its_colours_back()
    {
        Picture faded = Scenes.Good.Map(pixel => Pixel.Rgb(70 + 0.65 * pixel.R, 45 + 0.65 * pixel.G, 35 + 0.55 * pixel.B));

        Picture result = faded.Enhance(Automatic);

        Expect.AtMost(0.5, ColourError(result) / ColourError(faded));
        Expect.AtMost(25, result.Pixels.Min(pixel => pixel.Luma));
    }

    [Theory]
    [MemberData(nameof(Lights))]
    public void Burnt_highlights_stay_white(double red, double green, double blue)
    {
        Picture lit = Lit(Scenes.Good, red, green, blue).Paste(Scenes.Flat(Pixel.Grey(255), Card.Width, Card.Height), Card.X, Card.Y);

        Assert.All([Automatic, At(50, 80).With("warmth", 100)], settings => Expect.Same(lit.Crop(Card), lit.Enhance(settings).Crop(Card)));
    }

    [Fact]
    public void A_highlight_with_one_burnt_channel_does_not_take_the_opposite_tint()
    {
        Picture photo = WithCard(Pixel.Rgb(190, 150, 100)).Paste(Scenes.Flat(Pixel.Rgb(255, 236, 160), 20, 20), 10, 10);

        Expect.AtMost(10, photo.Enhance(OnCard)[20, 20].Chroma);
    }

    [Fact]
    public void Light_greys_keep_their_steps_when_a_cast_goes()
    {
        Picture lit = Lit(WithCard(Pixel.Grey(150)).Paste(new Picture(100, 8, (x, _) => Pixel.Grey(110 + x)), 0, 0), 1.2, 0.95, 0.6);

        Picture result = lit.Enhance(OnCard);

        Assert.Equal(20, result[99, 4].Luma - result[79, 4].Luma, tolerance: 3);
    }

    [Fact]
    public void A_grey_photo_stays_as_it_is()
    {
        Picture grey = Scenes.Good.Map(pixel => Pixel.Grey(30 + 0.7 * pixel.Luma));

        Expect.Same(grey, grey.Enhance(Automatic));
    }

    [Fact]
    public void Restore_contrast_stretches_by_degrees_and_at_0_only_the_cast_goes()
    {
        static double Spread(Picture photo) => photo.Deviation(pixel => pixel.Luma);
        static double Cast(Picture photo) => Math.Abs(photo.Pixels.Average(pixel => pixel.R - pixel.B));
        Picture faded = Scenes.Good.Map(pixel => Pixel.Rgb(80 + 0.6 * pixel.R, 55 + 0.6 * pixel.G, 35 + 0.55 * pixel.B));

        Picture[] results = [.. ((int[])[0, 50, 100]).Select(share => faded.Enhance(Automatic.With("restore-contrast", share)))];

        Assert.Equal(1, Spread(results[0]) / Spread(faded), tolerance: 0.2);
        Expect.AtMost(Cast(Scenes.Good), Cast(results[0]));
        Assert.All(results.Zip(results.Skip(1)), pair => Expect.AtLeast(1.08 * Spread(pair.First), Spread(pair.Second)));
    }

    [Theory]
    [InlineData(0, 177, 64)]
    [InlineData(171, 170, 168)]
    [InlineData(200, 170, 130)]
    [InlineData(40, 60, 110)]
    public void A_picture_with_no_range_is_not_stretched(int red, int green, int blue)
    {
        Picture plain = Scenes.Flat(Pixel.Rgb(red, green, blue), 150, 100).AddNoise(1.5);

        Picture result = plain.Enhance(Automatic.With("noise-reduction", 0));

        Assert.Equal(plain.Mean, result.Mean, tolerance: 5);
        Expect.AtMost(3, result.Deviation(pixel => pixel.Luma));
    }

    [Fact]
    public void A_trace_of_colour_does_not_switch_the_stretch_on()
    {
        Picture grey = Scenes.Good.Map(pixel => Pixel.Grey(50 + 0.5 * pixel.Luma));
        Picture stamp = Scenes.Flat(Pixel.Rgb(255, 150, 30), 25, 4);
        Picture[] tinged = [grey.Map(pixel => Pixel.Rgb(pixel.R + 1, pixel.G, pixel.B)), grey.Paste(stamp, 135, 150)];

        Assert.All(tinged, photo =>
            Expect.AtMost(3, photo.Pixels.Zip(photo.Enhance(Automatic).Pixels, (own, made) => Math.Abs(own.Luma - made.Luma)).Average()));
    }

    [Fact]
    public void The_cast_is_found_in_the_selected_part()
    {
        Picture warm = Lit(Scenes.Good, 1, 0.82, 0.55), both = warm.Extend(2 * warm.Width, warm.Height).Paste(Scenes.Good, warm.Width, 0);
        Picture Selecting(bool isWarm) =>
            both.Enhance(Automatic, new Mask(both.Bounds, (x, _) => (x < warm.Width) == isWarm ? byte.MaxValue : byte.MinValue));

        Expect.AtMost(0.5, ColourError(Selecting(isWarm: true).Crop(warm.Bounds)) / ColourError(warm));
        Expect.AtLeast(0.8, ColourError(Selecting(isWarm: false).Crop(warm.Bounds)) / ColourError(warm));
    }

    [Fact]
    public void A_close_face_is_not_a_cast()
    {
        Picture face = Scenes.Astronaut.Crop(new PixelRect(170, 60, 110, 125)), result = face.Enhance(Automatic);

        Expect.AtLeast(0.75, result.Pixels.Average(pixel => pixel.R - pixel.B) / face.Pixels.Average(pixel => pixel.R - pixel.B));
    }

    [Theory]
    [InlineData(80, 125, 45)]
    [InlineData(95, 150, 220)]
    public void A_lawn_or_a_blue_sky_is_not_a_cast(int red, int green, int blue)
    {
        var random = new Random(1);
        bool isSky = blue > green;
        Picture field = new(240, 180, (_, y) =>
            Pixel.Rgb(red, green, blue).Map(Shade(isSky ? 0.9 + y / 900.0 : 0.5 + random.NextDouble())));
        Picture photo = field.Paste(Scenes.Astronaut.Reduce(6), 80, 95), result = photo.Enhance(Automatic);
        var open = new PixelRect(0, 0, 240, 90);

        Expect.AtLeast(0.8, Colour(result) / Colour(photo));

        double Colour(Picture picture) => picture.Crop(open).Pixels.Average(pixel => pixel.Chroma);
        static Func<double, double> Shade(double share) => level => level * share;
    }

    [Theory]
    [InlineData(200, 160, 100)]
    [InlineData(90, 120, 170)]
    [InlineData(40, 30, 18)]
    [InlineData(255, 235, 190)]
    [InlineData(3, 150, 170)]
    [InlineData(180, 90, 0)]
    [InlineData(200, 0, 0)]
    [InlineData(0, 0, 200)]
    public void The_area_round_the_gray_point_comes_out_neutral(int red, int green, int blue)
    {
        Picture photo = WithCard(Pixel.Rgb(red, green, blue)), result = photo.Enhance(OnCard);

        Expect.AtMost(3, result.Crop(Card.Inflate(-8)).Pixels.Max(pixel => pixel.Chroma));
        Assert.Null(WarningFor(photo, OnCard));
    }

    [Fact]
    public void The_gray_point_keeps_the_brightness_and_may_lie_outside_the_selection()
    {
        Picture photo = Lit(WithCard(Pixel.Grey(180)), 1, 0.85, 0.6);
        var lower = new PixelRect(0, 60, photo.Width, 100);

        Picture result = photo.Enhance(OnCard, new Mask(lower));

        Assert.Equal(photo.Crop(lower).Mean, result.Crop(lower).Mean, tolerance: 2);
        Expect.AtMost(6, new Difference(photo.Enhance(OnCard).Crop(lower), result.Crop(lower)).Largest);
    }

    [Theory]
    [InlineData(4, 255, "black")]
    [InlineData(255, 255, "burned-out white")]
    [InlineData(128, 0, "transparent")]
    public void A_point_that_shows_no_light_changes_nothing_and_says_why(int level, byte alpha, string reason)
    {
        Picture photo = WithCard(Pixel.Rgb(level + 3, level, level - 2, alpha));

        Expect.Same(photo, photo.Enhance(OnCard));
        Assert.Contains(reason, WarningFor(photo, OnCard), StringComparison.Ordinal);
        Assert.Null(WarningFor(photo, Automatic));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Warmth_and_Tint_adjust_either_result(bool automatic)
    {
        Picture photo = Lit(WithCard(Pixel.Grey(150)), 0.8, 0.9, 1);
        Pixel CardWith(string slider, double value) =>
            photo.Enhance((automatic ? Automatic : OnCard).With(slider, value)).Crop(Card)[12, 12];
        (Pixel plain, Pixel warm, Pixel magenta) = (CardWith("warmth", 0), CardWith("warmth", 50), CardWith("tint", 50));

        Expect.AtLeast(15, warm.R - warm.B - (plain.R - plain.B));
        Expect.AtLeast(8, magenta.R - magenta.G - (plain.R - plain.G));
        Assert.All([warm, magenta], pixel => Assert.Equal(plain.Luma, pixel.Luma, tolerance: 3));
    }

    private static Settings OnCard => At(100.0 * (Card.X + 12) / Scenes.Good.Width, 100.0 * (Card.Y + 12) / Scenes.Good.Height);

    private static Settings At(double across, double down) => Automatic.With("gray-x", across).With("gray-y", down);

    private static Picture WithCard(Pixel colour) => Scenes.Good.Paste(Scenes.Flat(colour, Card.Width, Card.Height), Card.X, Card.Y);

    private static Picture Lit(Picture photo, double red, double green, double blue) =>
        photo.Map(pixel => Pixel.Rgb(pixel.R * red, pixel.G * green, pixel.B * blue));

    /// <summary>Against the good photo, whatever the brightness.</summary>
    private static double ColourError(Picture photo) => photo.Pixels.Zip(Scenes.Good.Pixels, (own, right) =>
        double.Hypot(own.R - own.G - (right.R - right.G), own.B - own.G - (right.B - right.G))).Average();

    private static string? WarningFor(Picture photo, Settings settings)
    {
        using var source = new Canvas(photo);
        using Analysis analysis = Methods.Cast.CreateAnalysis();
        return analysis.CreateRenderer(source.View, settings).Warning;
    }
}
