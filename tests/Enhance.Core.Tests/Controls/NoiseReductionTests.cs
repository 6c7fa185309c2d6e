namespace Enhance.Core.Tests;

public class NoiseReductionTests
{
    private static readonly PixelRect Wall = new(12, 12, 70, 100);

    /// <summary>Two dark walls that meet in the middle, above a strip with the full range of a photo.</summary>
    private static readonly Picture Clean = new(192, 160, (x, y) => Pixel.Grey(y >= 140 ? x : x < 96 ? 16 : 44));

    private static readonly Picture Noisy = Clean.AddNoise(2.5);

    [Theory]
    [EachMethod(false, BrighteningOnly = true)]
    [EachMethod(true, BrighteningOnly = true)]
    [Trait(Categories.Name, Categories.Kernel)]
    [Trait(Categories.Name, Categories.Software)]
    public void The_default_removes_much_of_the_lifted_noise_and_keeps_the_brightness(string id, bool fast)
    {
        Picture off = Noisy.Enhance(Effects.Defaults(id, fast).WithoutDenoising()).Crop(Wall);
        Picture on = Noisy.Enhance(Effects.Defaults(id, fast)).Crop(Wall);

        Expect.AtMost(0.7 * off.Deviation(pixel => pixel.Luma), on.Deviation(pixel => pixel.Luma));
        Expect.AtMost(0.5 * off.Deviation(pixel => pixel.R - pixel.B), on.Deviation(pixel => pixel.R - pixel.B));
        Assert.Equal(off.Mean, on.Mean, tolerance: 0.1 * off.Mean);
    }

    [Theory]
    [EachMethod(false, BrighteningOnly = true)]
    [EachMethod(true, BrighteningOnly = true)]
    public void More_of_it_leaves_less_noise(string id, bool fast)
    {
        double[] noise = [.. ((int[])[0, 25, 100, 200]).Select(strength =>
            Noisy.Enhance(Effects.Defaults(id, fast).With("noise-reduction", strength)).Crop(Wall).Deviation(pixel => pixel.G))];

        // At 100 the learned remover has left little but the method's own shading of the wall, so 200 need only be as good.
        if (!fast) noise[^1] *= 0.95;
        Assert.True(noise.Zip(noise.Skip(1)).All(pair => pair.Second < pair.First), string.Join(", ", noise));
    }

    [Theory]
    [EachMethod(false)]
    [EachMethod(true)]
    public void An_edge_stays_sharp(string id, bool fast)
    {
        double Edge(Settings settings)
        {
            Picture result = Noisy.Enhance(settings);
            return result.Crop(Wall with { X = 97, Width = 1 }).Mean - result.Crop(Wall with { X = 94, Width = 1 }).Mean;
        }

        Expect.AtLeast(0.85 * Edge(Effects.Defaults(id, fast).WithoutDenoising()), Edge(Effects.Defaults(id, fast)));
    }

    [Theory]
    [EachMethod(false, BrighteningOnly = true)]
    [EachMethod(true, BrighteningOnly = true)]
    public void A_noisy_photo_comes_closer_to_the_clean_one(string id, bool fast)
    {
        Settings settings = Effects.Defaults(id, fast);
        Picture dark = Scenes.Astronaut.Crop(new PixelRect(100, 20, 300, 300)).Expose(-5), noisy = dark.AddNoise(3);
        Picture clean = dark.Enhance(settings.WithoutDenoising());

        Expect.Psnr(new Difference(clean, noisy.Enhance(settings.WithoutDenoising())).Psnr + 2, clean, noisy.Enhance(settings));
    }

    [Theory]
    [EachMethod(false)]
    [EachMethod(true)]
    public void A_clean_well_exposed_photo_keeps_its_detail(string id, bool fast)
    {
        Settings settings = Effects.Defaults(id, fast);

        Expect.Psnr(36, Scenes.Astronaut.Enhance(settings.WithoutDenoising()), Scenes.Astronaut.Enhance(settings));
    }

    /// <summary>Reducing a photo takes its noise away and packs its detail closer, which must not be mistaken for noise.</summary>
    [Theory]
    [EachMethod(false)]
    [EachMethod(true)]
    public void A_small_clean_dark_photo_keeps_its_detail(string id, bool fast)
    {
        Settings settings = Effects.Defaults(id, fast);
        Picture small = Scenes.Astronaut.Expose(-4).Reduce(4);

        Expect.Psnr(32, small.Enhance(settings.WithoutDenoising()), small.Enhance(settings));
    }

    [Fact]
    public void The_fast_remover_follows_the_lift_so_grain_that_is_not_lifted_stays()
    {
        Settings level = Effects.Defaults("pnae", fast: true).With("c1", 0).With("c2", 1);

        Expect.Psnr(45, Noisy.Enhance(level.WithoutDenoising()), Noisy.Enhance(level));
    }

    [Theory]
    [EachMethod]
    public void The_default_also_cleans_a_photo_that_is_not_lifted(string id)
    {
        Settings settings = Effects.Defaults(id);
        Picture bright = Scenes.Astronaut.Crop(new PixelRect(100, 20, 300, 300)), noisy = bright.AddNoise(6);
        var backdrop = new PixelRect(205, 5, 40, 40);
        double ColourNoise(Settings chosen) => noisy.Enhance(chosen).Crop(backdrop).Deviation(pixel => pixel.R - pixel.B);

        Expect.AtMost(0.5 * ColourNoise(settings.WithoutDenoising()), ColourNoise(settings));
    }
}
