namespace Enhance.Core.Tests;

public class RemoveNoiseTests
{
    private static readonly Settings Plain = Methods.Denoise.Defaults.With("keep-grain", 0).With("sharpen", 0);
    private static readonly Picture Portrait = Scenes.Astronaut.Crop(new PixelRect(100, 20, 300, 260)), Grainy = Portrait.AddNoise(8);

    /// <summary>Two walls that meet in a soft edge.</summary>
    private static readonly Picture Walls = new(200, 120, (x, _) => Pixel.Grey(115 + 45 * Math.Tanh((x - 99.5) / 1.5)));
    private static readonly PixelRect Wall = new(10, 10, 70, 100);

    [Theory]
    [InlineData(4, false, 2)]
    [InlineData(8, false, 4.5)]
    [InlineData(20, false, 7)]
    [InlineData(8, true, 2)]
    public void It_finds_the_strength_of_the_noise_by_itself(double deviation, bool fast, double gain)
    {
        Picture noisy = Portrait.AddNoise(deviation);

        Expect.Psnr(new Difference(Portrait, noisy).Psnr + gain, Portrait, noisy.Enhance(Plain.With("fast-noise-reduction", fast)));
    }

    [Fact]
    public void Tones_and_colours_stay()
    {
        Pixel[] colours = [Pixel.Grey(30), Pixel.Grey(220), Pixel.Rgb(200, 150, 120), Pixel.Rgb(60, 130, 50), Pixel.Rgb(70, 110, 210)];
        Picture patches = Scenes.Patches(colours, 64);

        Expect.Within(1, patches.Reduce(32), patches.AddNoise(6).Enhance(Methods.Denoise.Defaults).Reduce(32));
    }

    [Fact]
    public void With_all_grain_kept_only_colour_noise_goes()
    {
        Picture noisy = Walls.AddNoise(8), result = noisy.Enhance(Plain.With("keep-grain", 100));

        Expect.AtMost(0.51, noisy.Pixels.Zip(result.Pixels).Max(pair => Math.Abs(pair.First.Luma - pair.Second.Luma)));
        Expect.AtMost(0.15 * noisy.Deviation(pixel => pixel.R - pixel.B), result.Deviation(pixel => pixel.R - pixel.B));
    }

    [Fact]
    public void Keep_grain_keeps_its_share()
    {
        Picture noisy = Walls.AddNoise(8);

        double left = noisy.Enhance(Plain.With("keep-grain", 50)).Crop(Wall).Deviation(pixel => pixel.Luma);

        Assert.Equal(0.5, left / noisy.Crop(Wall).Deviation(pixel => pixel.Luma), tolerance: 0.06);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    [Trait(Categories.Name, Categories.Kernel)]
    public void Sharpen_steepens_an_edge_without_a_rim_or_more_noise(int grain)
    {
        Picture noisy = Walls.AddNoise(6);
        Picture soft = noisy.Enhance(Plain.With("keep-grain", grain));
        Picture sharp = noisy.Enhance(Plain.With("keep-grain", grain).With("sharpen", 100));
        static double[] Columns(Picture picture) =>
            [.. Enumerable.Range(90, 20).Select(x => picture.Crop(Wall with { X = x, Width = 1 }).Mean)];

        Expect.AtLeast(1.2, (Columns(sharp)[10] - Columns(sharp)[9]) / (Columns(soft)[10] - Columns(soft)[9]));
        Assert.All(Columns(sharp), level => Assert.InRange(level, 70 - 4, 160 + 4));
        Expect.AtMost(soft.Crop(Wall).Deviation(pixel => pixel.Luma) + 0.1, sharp.Crop(Wall).Deviation(pixel => pixel.Luma));
    }

    [Fact]
    public void With_nothing_asked_of_it_the_photo_comes_back_exactly() =>
        Expect.Same(Grainy, Grainy.Enhance(Methods.Denoise.Defaults.WithoutDenoising().With("sharpen", 0)));

    [Fact]
    public void Stars_stay_and_none_appear()
    {
        const double deviation = 4;
        static bool IsStar(int x, int y) => x % 46 == 11 && y % 38 == 9;
        static double Glow(int x, int y) => Math.Exp(-(Math.Pow(x % 46 - 11, 2) + Math.Pow(y % 38 - 9, 2)) / 1.3);
        var sky = new Picture(230, 190, (x, y) => Pixel.Rgb(14, 18, 30).Map(level => level + 70 * Glow(x, y)));
        (int X, int Y)[] places = [.. Enumerable.Range(0, sky.Pixels.Count).Select(i => (i % sky.Width, i / sky.Width))];

        Picture result = sky.AddNoise(deviation).Enhance(Plain);

        Expect.AtLeast(0.8 * 70, places.Where(place => IsStar(place.X, place.Y)).Average(place => result[place.X, place.Y].G - 18));
        Expect.AtMost(2 * deviation, places.Where(at => Glow(at.X, at.Y) < 0.001).Max(at => result[at.X, at.Y].G - 18));
    }

    [Fact]
    public void Line_art_is_left_as_it_is_and_keeps_its_lines_under_noise()
    {
        static Picture Ruled(int across, int down) =>
            new(200, 160, (x, y) => x % across == 0 || y % down == 0 || x == y ? Pixel.Grey(40) : Pixel.Rgb(225, 220, 205));
        (Picture dense, Picture sparse) = (Ruled(17, 13), Ruled(57, 43));

        Assert.All([dense, sparse], drawing => Expect.Within(1, drawing, drawing.Enhance(Plain)));
        Expect.Psnr(35, sparse, sparse.AddNoise(8).Enhance(Plain));

        // With no smooth area the gauge sees no noise, and the user must ask for more.
        Expect.Psnr(32, dense, dense.AddNoise(8).Enhance(Plain.With("noise-reduction", 110)));
    }

    [Fact]
    public void Black_and_white_stays_so()
    {
        Picture grey = Grainy.Map(pixel => Pixel.Grey(pixel.Luma)), result = grey.Enhance(Plain);

        Assert.All(result.Pixels, pixel => Assert.Equal(0, pixel.Chroma));
        Expect.AtLeast(5, new Difference(grey, result).Largest);
    }

    [Fact]
    public void Hidden_colours_do_not_leak_and_the_noise_beside_them_goes()
    {
        Picture noisy = Walls.AddNoise(8);
        Picture CutOut(Pixel hidden) =>
            new(noisy.Width, noisy.Height, (x, y) => x + y / 3 < 50 || y > 100 ? hidden with { A = 0 } : noisy[x, y]);
        static Picture Visible(Picture picture) => picture.Map(pixel => pixel.A == 0 ? default : pixel);

        Picture overRed = CutOut(Pixel.Rgb(255, 0, 0)).Enhance(Plain);

        Expect.Same(Visible(overRed), Visible(CutOut(Pixel.Grey(0)).Enhance(Plain)));
        Expect.Psnr(42, Walls.Crop(new PixelRect(20, 97, 60, 4)), overRed.Crop(new PixelRect(20, 97, 60, 4)));
    }

    /// <summary>Cleaning works in tiles of 256 pixels.</summary>
    [Fact]
    public void No_seam_shows_where_tiles_meet()
    {
        Picture noisy = Grainy.Extend(312, 312), moved = noisy.Crop(new PixelRect(24, 24, 288, 288));
        var aroundSeams = new PixelRect(200, 200, 80, 80);

        Expect.Psnr(50, noisy.Enhance(Plain).Crop(aroundSeams), moved.Enhance(Plain).Crop(aroundSeams with { X = 176, Y = 176 }));
    }
}
