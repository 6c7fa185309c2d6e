using Enhance.Cli.Measures;

namespace Enhance.Cli.Tests;

/// <summary>Each measure on cases that can be worked out by hand.</summary>
public sealed class MeasureTests : IDisposable
{
    private const double Close = 1e-9;

    private readonly List<BgraImage> images = [];

    public void Dispose() => images.ForEach(image => image.Dispose());

    [Theory]
    [InlineData(255, 0, 0, 76)]
    [InlineData(0, 255, 0, 150)]
    [InlineData(0, 0, 255, 29)]
    public void The_mean_is_of_rounded_luma_levels(int red, int green, int blue, int level) => Assert.Equal(level, LumaMeasures.Mean(Colour(3, 2, (_, _) => (red, green, blue))));

    [Fact]
    public void Regional_deviation_is_the_mean_over_whole_blocks()
    {
        // A block of 0 and 100 deviates by 50, a flat one by 0, and the last 20 columns are no whole block.
        Assert.Equal(25, LumaMeasures.RegionalDeviation(Grey(120, 50, (x, _) => x < 50 ? x % 2 * 100 : x < 100 ? 7 : x % 2 * 255)), Close);
        Assert.Equal(10, LumaMeasures.RegionalDeviation(Grey(2, 1, (x, _) => 20 * x)), Close);
    }

    [Theory]
    [InlineData(100, 40, true)]
    [InlineData(200, 80, true)]
    [InlineData(99.9, 60, false)]
    [InlineData(200.1, 60, false)]
    [InlineData(150, 39.9, false)]
    [InlineData(150, 80.1, false)]
    public void The_visually_optimal_region_includes_its_edges(double mean, double deviation, bool optimal) =>
        Assert.Equal(optimal, LumaMeasures.IsVisuallyOptimal(mean, deviation));

    /// <summary>One block spans 0.2 to 0.8, so r = 0.8 / 0.2001 = 3.998001 and r ln r = 5.540408. The other is black.</summary>
    [Fact]
    public void Emee_is_the_mean_of_r_ln_r() => Assert.Equal(5.540408 / 2, LumaMeasures.Emee(Grey(16, 8, (x, y) => x >= 8 ? 0 : y == 0 ? 51 : 204)), 1e-6);

    [Fact]
    public void Entropy_is_in_nats()
    {
        Assert.Equal(0, LumaMeasures.Entropy(Grey(4, 4, (_, _) => 9)));
        Assert.Equal(1.5 * Math.Log(2), LumaMeasures.Entropy(Grey(4, 1, (x, _) => Math.Min(x, 2))), Close);
    }

    [Fact]
    public void Local_contrast_is_the_mean_over_windows_and_channels()
    {
        // Red is 50 with 150 in the last column, which one of the 38 windows reaches: 100 / 200. Green is flat and blue is black.
        Assert.Equal(0.5 / 38 / 3, ColourMeasures.LocalContrast(Colour(40, 3, (x, _) => (x == 39 ? 150 : 50, 80, 0))), Close);
        Assert.Equal(0.25, ColourMeasures.LocalContrast(Grey(40, 4, (_, y) => y == 0 ? 30 : 10)), Close);
        Assert.Equal(1, ColourMeasures.LocalContrast(Grey(2, 1, (x, _) => x)), Close);
    }

    /// <summary>20 log10(100 / 10) = 20 in one block, and 0 in the grey one.</summary>
    [Fact]
    public void Emec_takes_the_channels_together() => Assert.Equal(10, ColourMeasures.Emec(Colour(17, 9, (x, _) => x < 8 ? (99, 50, 9) : (5, 5, 5))), Close);

    [Theory]
    [InlineData(1)]
    [InlineData(19)]
    [InlineData(20_000)]
    public void Psnr_is_over_all_colour_values_and_capped(int width)
    {
        BgraView black = Grey(width, 2, (_, _) => 0);
        Assert.Equal(0, Psnr.Between(black, Grey(width, 2, (_, _) => 255)), Close);
        Assert.Equal(10 * Math.Log10(255.0 * 255 * 3 / (9 + 16 + 25)), Psnr.Between(black, Colour(width, 2, (_, _) => (3, 4, 5))), Close);
        Assert.Equal(50, Psnr.Between(black, Colour(width, 2, (_, _) => (1, 0, 0))));
        Assert.Equal(50, Psnr.Between(black, black));
    }

    [Fact]
    public void Ssim_of_flat_images_is_the_luminance_term()
    {
        const double c1 = 2.55 * 2.55, red = (2 * 100 * 50 + c1) / (100 * 100 + 50 * 50 + c1);
        Assert.Equal((red + 2) / 3, Ssim.Between(Colour(11, 11, (_, _) => (100, 9, 9)), Colour(11, 11, (_, _) => (50, 9, 9))), 1e-4);
        Assert.Equal(double.NaN, Ssim.Between(Grey(10, 11, (_, _) => 0), Grey(10, 11, (_, _) => 0)));
    }

    /// <summary>Stripes of 128 ± 10 have mean 128 and variance 100; against their negative the covariance is -100.</summary>
    [Theory]
    [InlineData(12)]
    [InlineData(139)]
    [InlineData(300)]
    public void Ssim_of_opposite_stripes_is_the_structure_term(int width)
    {
        const double c2 = 7.65 * 7.65;
        BgraView stripes = Grey(width, 30, (x, _) => 118 + x % 2 * 20);
        Assert.Equal((c2 - 200) / (c2 + 200), Ssim.Between(stripes, Grey(width, 30, (x, _) => 138 - x % 2 * 20)), 1e-4);
        Assert.Equal(1, Ssim.Between(stripes, stripes), 1e-6);
    }

    /// <summary>The figures are scikit-image 0.19.3's, with Gaussian weights, sigma 1.5 and the population covariance.</summary>
    [Fact]
    public void Psnr_and_ssim_of_a_photo_against_its_shifted_self_agree_with_scikit_image()
    {
        using BgraImage photo = ImageFiles.Load(Repository.File("samples", "coffee.png"));
        BgraView a = photo.View.Slice(new PixelRect(0, 0, 597, 399)), b = photo.View.Slice(new PixelRect(3, 1, 597, 399));
        Assert.Equal(20.2376937, Psnr.Between(a, b), 1e-6);
        Assert.Equal(0.5282539, Ssim.Between(a, b), 1e-5);
    }

    private BgraView Grey(int width, int height, Func<int, int, int> level) => Colour(width, height, (x, y) => (level(x, y), level(x, y), level(x, y)));

    /// <summary>Alpha varies, and no measure may notice.</summary>
    private BgraView Colour(int width, int height, Func<int, int, (int Red, int Green, int Blue)> colour)
    {
        var image = new BgraImage(width, height);
        images.Add(image);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                (int red, int green, int blue) = colour(x, y);
                ((byte[])[(byte)blue, (byte)green, (byte)red, (byte)(x * 97 + images.Count * 31)]).CopyTo(image.View.Row(y)[(4 * x)..]);
            }
        }

        return image.View;
    }
}
