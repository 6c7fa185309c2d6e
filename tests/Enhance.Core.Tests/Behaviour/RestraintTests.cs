namespace Enhance.Core.Tests;

/// <summary>What Auto Enhance must not take for a fault, and what it must not add.</summary>
public class RestraintTests
{
    private static Settings Auto => Effects.Defaults("auto");

    [Theory]
    [InlineData("page")]
    [InlineData("dark screenshot")]
    [InlineData("chart")]
    [InlineData("drawing")]
    public void A_graphic_is_left_alone(string name) => Expect.Same(Graphics.Named(name), Graphics.Named(name).Enhance(Auto));

    [Theory]
    [InlineData(1, 215)]
    [InlineData(1, 250)]
    [InlineData(0.5, 215)]
    [InlineData(0.5, 250)]
    public void A_portrait_on_a_pale_backdrop_changes_little_whatever_the_skin(double skin, int backdrop)
    {
        Picture face = Scenes.Astronaut.Crop(new PixelRect(75, 0, 300, 300));
        var portrait = new Picture(300, 300, (x, y) =>
            double.Hypot((x - 150) / 62.0, (y - 130) / 95.0) < 1 ? face[x, y - 20].Map(level => level * skin / (1 + (skin - 1) * level / 700))
            : Pixel.Grey(double.Hypot((x - 150) / 140.0, (y - 320) / 105.0) < 1 ? 243 + 5 * Math.Sin(x / 9.0 + y / 20.0) : backdrop - double.Hypot(x - 150, y - 150) / 14));

        Expect.Psnr(30, portrait, portrait.Enhance(Auto));
    }

    [Theory]
    [InlineData(2, 25, 170)]
    [InlineData(6, 70, 200)]
    [InlineData(4, 10, 225)]
    public void A_moon_keeps_its_detail_and_the_sky_stays_black(int sky, int radius, int level)
    {
        Picture night = new Picture(480, 320, (x, y) =>
            Pixel.Grey(double.Hypot(x - 300, y - 120) < radius ? level + 22 * Math.Sin(x / 4.0) * Math.Cos(y / 5.0) : sky)).AddNoise(1);
        var disc = new PixelRect(300 - radius / 2, 120 - radius / 2, radius, radius);

        Picture result = night.Enhance(Auto);

        Expect.AtLeast(0.85 * night.Crop(disc).Deviation(pixel => pixel.Luma), result.Crop(disc).Deviation(pixel => pixel.Luma));
        Expect.AtMost(sky + 4, result.Crop(new PixelRect(0, 0, 200, 320)).Mean);
    }

    /// <summary>Brightness makes sure that it is pulled back, whatever the verdict. Noise reduction may move a channel by a few levels.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(-100)]
    public void A_burnt_sun_gets_no_coloured_ring_and_stays_white(int brightness)
    {
        Picture sun = Sun(), result = sun.Enhance(Auto.With("brightness", brightness));

        Assert.All(sun.Pixels.Zip(result.Pixels).Where(pair => pair.First.Max == 255).Distinct(), pair => Expect.AtMost(pair.First.Chroma + 3, pair.Second.Chroma, pair));
        Assert.Equal(Pixel.Grey(255), result[250, 110]);
    }

    [Fact]
    public void The_sky_round_a_burnt_sun_stays_blue()
    {
        Picture sun = Sun(), result = sun.Enhance(Auto);

        Assert.All([(20, 280), (150, 180), (250, 230)], place =>
        {
            (Pixel before, Pixel after) = (sun[place.Item1, place.Item2], result[place.Item1, place.Item2]);
            Expect.AtMost(10, after.HueDistance(before), after);
            Expect.AtLeast(0.8 * before.Saturation, after.Saturation, after);
        });
    }

    [Fact]
    public void A_sky_that_has_burnt_to_cyan_comes_back_blue()
    {
        Picture photo = Scenes.Bright.Paste(Scenes.Flat(Pixel.Rgb(195, 255, 255), 100, 40), 30, 10);

        Pixel sky = photo.Enhance(Auto.With("brightness", -50))[80, 30];

        Expect.AtMost(15, sky.HueDistance(Pixel.Rgb(120, 165, 215)), sky);
        Assert.InRange(sky.Chroma, 30, 60);
    }

    /// <summary>Scans and edited photos may burn out short of 255.</summary>
    [Theory]
    [InlineData(248)]
    [InlineData(243)]
    public void A_burnt_sky_that_is_short_of_white_does_not_turn_grey(int white)
    {
        Picture photo = Scenes.Bright.Paste(Scenes.Flat(Pixel.Grey(255), Scenes.Bright.Width - 40, 50), 0, 0);
        Picture Dimmed(Picture picture) => picture.Map(pixel => pixel.Map(level => level * white / 255.0));

        Picture result = Dimmed(photo).Enhance(Auto);

        Expect.AtLeast(white, result[60, 20].Min);
        Expect.AtMost(Dimmed(photo).Mean - 15, result.Mean);
        Expect.Psnr(30, photo.Enhance(Auto), result);
    }

    [Fact]
    public void The_sliders_reach_a_backdrop_that_is_nearly_white()
    {
        var product = new Picture(300, 240, (x, y) => double.Hypot(x - 150, y - 120) < 75 ? Scenes.Good[x - 70, y - 40] : Pixel.Grey(244));

        Expect.AtMost(225, product.Enhance(Auto.With("brightness", -100))[10, 10].Luma);
        Expect.AtLeast(250, product.Enhance(Auto.With("brightness", 100))[10, 10].Luma);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-3)]
    public void Candlelight_keeps_its_colour(double stops)
    {
        static Pixel Overall(Picture picture) => picture.Crop(new PixelRect(0, 0, 160, 160)).Reduce(160)[0, 0];

        // What tells a candle from a wrong white balance is its flame, and how soon its light fades.
        var room = new Picture(Scenes.Good.Width, Scenes.Good.Height, (x, y) =>
        {
            double distance = double.Hypot(x - 95, y - 85);
            Pixel lit = distance < 4 ? Pixel.Grey(255) : Scenes.Good[x, y].Map(level => level / (1 + distance * distance / 2000));
            return Pixel.Rgb(lit.R, 0.7 * lit.G, 0.35 * lit.B);
        });

        Pixel lifted = Overall(room.Expose(stops).Enhance(Auto));

        Expect.AtMost(6, lifted.HueDistance(Overall(room)), lifted);
        Expect.AtLeast(0.7 * Overall(room).Saturation, lifted.Saturation);
    }

    [Theory]
    [InlineData(-6)]
    [InlineData(-2)]
    [InlineData(1.5)]
    public void A_mirrored_photo_gets_the_mirrored_result(double stops)
    {
        static Picture Mirror(Picture picture) => new(picture.Width, picture.Height, (x, y) => picture[picture.Width - 1 - x, y]);
        Picture photo = Scenes.Coffee.Expose(stops);

        Expect.Psnr(45, Mirror(photo.Enhance(Auto)), Mirror(photo).Enhance(Auto));
    }

    private static Picture Sun() => new(400, 300, (x, y) =>
        Pixel.Rgb(120, 165, 215).Map(level => level * (1 + 2 * Math.Exp(-Math.Pow(double.Hypot(x - 250, y - 110) / 95, 2)))));
}
