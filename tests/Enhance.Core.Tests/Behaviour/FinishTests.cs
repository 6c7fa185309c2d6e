namespace Enhance.Core.Tests;

/// <summary>The ordinary faults of snapshots, which Auto Enhance mends without being asked.</summary>
public class FinishTests
{
    private static readonly Picture Portrait = Scenes.Astronaut.Reduce(2);

    private static Settings Auto => Effects.Defaults("auto");

    [Theory]
    [InlineData(25, 215)]
    [InlineData(80, 220)]
    public void A_veiled_photo_gets_real_blacks_and_whites(int black, int white)
    {
        Picture veiled = Portrait.Map(pixel => pixel.Map(level => black + level * (white - black) / 255.0));

        double[] tones = [.. veiled.Enhance(Auto).Pixels.Select(pixel => pixel.Luma).Order()];

        Expect.AtMost(0.5 * black, tones[tones.Length / 50]);
        Expect.AtLeast(white + 12, tones[^(tones.Length / 200)]);
    }

    [Theory]
    [InlineData(1, 0.85, 0.6)]
    [InlineData(0.7, 0.85, 1)]
    [InlineData(0.8, 1, 0.8)]
    public void An_obvious_cast_is_mostly_removed(double red, double green, double blue)
    {
        Picture tinted = Portrait.Map(pixel => Pixel.Rgb(red * pixel.R, green * pixel.G, blue * pixel.B));
        static double OfGreys(Picture picture) => Portrait.Pixels.Zip(picture.Pixels)
            .Where(pair => pair.First.Chroma < 15 && pair.First.Luma is > 100 and < 220).Average(pair => pair.Second.Saturation);

        Expect.AtMost(0.5 * OfGreys(tinted), OfGreys(tinted.Enhance(Auto)));
    }

    [Fact]
    public void Muted_colours_are_strengthened()
    {
        Picture muted = Scenes.Coffee.Reduce(2).Map(pixel => pixel.Map(level => pixel.Luma + 0.4 * (level - pixel.Luma)));

        Expect.AtLeast(1.05 * muted.Pixels.Average(pixel => pixel.Chroma), muted.Enhance(Auto).Pixels.Average(pixel => pixel.Chroma));
    }

    [Fact]
    public void A_sunset_keeps_its_colour()
    {
        static Pixel Sky(Picture picture) => picture.Crop(new PixelRect(20, 90, 40, 40)).Reduce(40)[0, 0];
        Picture sunset = new Picture(360, 240, (x, y) =>
        {
            double glow = Math.Exp(-double.Hypot((x - 220) / 2.0, y - 150) / 70) + 0.04 * Math.Sin(y / 5.0 + 2 * Math.Sin(x / 40.0));
            bool isLand = y > 165 + 8 * Math.Sin(x / 23.0) + 3 * Math.Sin(x / 5.0);
            return isLand ? Pixel.Rgb(28, 16, 14) : Pixel.Rgb(170 + 110 * glow, 70 + 170 * glow, 45 + 70 * glow);
        }).AddNoise(1.5);

        Pixel sky = Sky(sunset.Enhance(Auto));

        Expect.AtMost(8, sky.HueDistance(Sky(sunset)), sky);
        Expect.AtLeast(0.85 * Sky(sunset).Saturation, sky.Saturation, sky);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_backlit_face_opens_without_turning_red(int reduction)
    {
        static Pixel Middle(Picture picture, int left, int top) => picture.Crop(new PixelRect(left - 8, top - 8, 16, 16)).Reduce(16)[0, 0];
        Picture face = Scenes.Astronaut.Crop(new PixelRect(170, 50, 110, 140)).Reduce(reduction), shaded = face.Expose(-5);
        (int width, int height) = (face.Width / 2, face.Height / 2);
        Picture scene = new Picture(400, 300, (x, y) =>
            double.Hypot((x - 200.0) / width, (y - 140.0) / height) < 0.98 ? shaded[x - 200 + width, y - 140 + height]
            : double.Hypot((x - 200) / (2.0 * width), (y - 300) / (165.0 - height)) < 1 ? Pixel.Rgb(20, 24, 34)
            : Pixel.Rgb(205, 218, 235).Map(level => level - Math.Max(y - 200, 0) / 2.0 + 12 * Math.Sin(x / 17.0) * Math.Cos(y / 11.0)));

        Pixel skin = Middle(scene.AddNoise(1).Enhance(Auto), 200, 140);

        Expect.AtLeast(1.4 * Middle(scene, 200, 140).Luma, skin.Luma);
        Expect.AtMost(1.3 * Middle(face, width, height).Saturation, skin.Saturation);
    }
}
