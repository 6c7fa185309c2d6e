using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Tests;

/// <summary>What is around or written on a photo is not the photo.</summary>
public class FrameTests
{
    private static readonly Picture Dark = Scenes.Coffee.Reduce(2).Expose(-6);

    private static readonly Picture Sheet = Scenes.Flat(Pixel.Grey(255), Scenes.Bright.Width + 200, Scenes.Bright.Height + 200);

    private static Settings Auto => Effects.Defaults("auto");

    [Theory]
    [InlineData(255, 12, 12, 12, 12, 0)]
    [InlineData(255, 1, 1, 1, 1, 0)]
    [InlineData(128, 70, 50, 70, 50, 0)]
    [InlineData(0, 0, 40, 0, 40, 0)]
    [InlineData(16, 60, 0, 60, 0, 0)]
    [InlineData(250, 10, 10, 10, 70, 0)]
    [InlineData(238, 0, 0, 120, 90, 2)]
    [InlineData(238, 25, 0, 0, 0, 2)]
    public void A_frame_does_not_change_the_result_inside(int level, int left, int top, int right, int bottom, double grain) =>
        Assert.All((Picture[])[Dark, Scenes.Bright, Scenes.Good], photo =>
        {
            Picture framed = Scenes.Flat(Pixel.Grey(level), left + photo.Width + right, top + photo.Height + bottom).AddNoise(grain).Paste(photo, left, top);

            Expect.Psnr(32, photo.Enhance(Auto), framed.Enhance(Auto).Crop(photo.Bounds with { X = left, Y = top }));
        });

    [Fact]
    public void A_burnt_sky_is_not_taken_for_part_of_a_white_border()
    {
        Picture photo = Scenes.Bright.Paste(Scenes.Flat(Pixel.Grey(255), Scenes.Bright.Width, 75), 0, 0);

        Picture framed = Scenes.Flat(Pixel.Grey(255), photo.Width + 20, photo.Height + 20).Paste(photo, 10, 10);

        Expect.Psnr(45, photo.Enhance(Auto), framed.Enhance(Auto).Crop(photo.Bounds with { X = 10, Y = 10 }));
    }

    [Fact]
    public void A_border_inside_a_mat_counts_as_frame_too()
    {
        Picture print = Scenes.Flat(Pixel.Grey(240), Dark.Width + 30, Dark.Height + 30).Paste(Dark, 15, 15);
        Picture mounted = Scenes.Flat(Pixel.Rgb(120, 100, 70), print.Width + 40, print.Height + 40).Paste(print, 20, 20);

        Picture result = mounted.Enhance(Auto);

        Expect.Psnr(40, Dark.Enhance(Auto), result.Crop(Dark.Bounds with { X = 35, Y = 35 }));
    }

    [Fact]
    public void Pale_cut_outs_on_a_sheet_are_left_alone()
    {
        Picture sheet = Sheet, mounted = sheet.Paste(Scenes.Bright, 100, 100);
        var cutOuts = new Picture(sheet.Width, sheet.Height, (x, y) => (x - 100) % 40 < 32 && (y - 100) % 42 < 30 ? mounted[x, y] : sheet[x, y]);

        Expect.Same(cutOuts, cutOuts.Enhance(Auto));
    }

    [Fact]
    public void A_pale_photo_on_a_sheet_is_corrected() => Expect.Psnr(
        40,
        Scenes.Bright.Enhance(Auto),
        Sheet.Paste(Scenes.Bright, 100, 100).Enhance(Auto).Crop(Scenes.Bright.Bounds with { X = 100, Y = 100 }));

    /// <summary>Wherever the print's edge lies, the same dark shade is lifted alike on both sides of it.</summary>
    [Theory]
    [InlineData("tilted")]
    [InlineData("keystoned")]
    [InlineData("oval")]
    public void A_print_that_is_not_square_to_its_frame_is_corrected_to_its_edges(string shape)
    {
        bool IsPrint(int x, int y)
        {
            (double across, double down) = ((x - Dark.Width / 2.0) / 130, (y - Dark.Height / 2.0) / 84);
            return shape switch
            {
                "tilted" => Math.Abs(across + 0.025 * down) < 1 && Math.Abs(down - 0.06 * across) < 1,
                "keystoned" => Math.Abs(across) < 1 + 0.05 * down && Math.Abs(down) < 1,
                _ => double.Hypot(across, down) < 1.1,
            };
        }

        var print = new Picture(Dark.Width, Dark.Height, (x, y) => IsPrint(x, y) ? Dark[x, y] : Pixel.Grey(255));

        (Pixel Before, Pixel After)[] pairs = [.. print.Pixels.Zip(print.Enhance(Auto).Pixels)];

        Expect.AtLeast(1.5, pairs.Where(pair => pair.Before.Luma is > 12 and < 40).Min(pair => pair.After.Luma / pair.Before.Luma));
        Expect.AtLeast(253, pairs.Where(pair => pair.Before.Min == 255).Min(pair => pair.After.Min));
    }

    [Fact]
    public void A_clean_frame_does_not_hide_the_photos_noise()
    {
        Picture noisy = Dark.AddNoise(2.5);
        Picture framed = Scenes.Flat(Pixel.Grey(128), noisy.Width + 320, noisy.Height + 320).Paste(noisy, 160, 160);

        Expect.Psnr(35, noisy.Enhance(Auto), framed.Enhance(Auto).Crop(noisy.Bounds with { X = 160, Y = 160 }));
    }

    [Fact]
    public void A_plain_strip_on_one_side_is_enhanced_with_the_rest() =>
        Expect.AtLeast(50, Dark.Paste(Scenes.Flat(Pixel.Grey(40), Dark.Width, 20), 0, 0).Enhance(Auto)[50, 5].Luma);

    [Theory]
    [InlineData(125, 0)]
    [InlineData(240, 26)]
    public void A_wide_strip_on_one_side_is_a_margin_if_it_is_paper_and_a_wall_if_not(int level, int top)
    {
        using var canvas = new Canvas(Dark.Paste(Scenes.Flat(Pixel.Grey(level), Dark.Width, 26), 0, 0));
        using var blocks = new BlockPool(typeof(FrameTests));

        Assert.Equal(top, Frame.Inside(new Scene(canvas.View, new Selection(Dark.Bounds), blocks, default)).Y);
    }

    [Fact]
    public void The_sliders_reach_the_frame()
    {
        Picture framed = Scenes.Flat(Pixel.Rgb(120, 100, 70), 209, 203).Paste(Scenes.Good, 20, 20);

        Assert.Equal(0, framed.Enhance(Auto.With("colour", -100))[5, 5].Chroma);
    }

    [Theory]
    [InlineData(220, 60, 255, 150, 30)]
    [InlineData(40, 220, 255, 255, 255)]
    public void A_date_stamp_or_a_caption_does_not_change_the_rest(int left, int width, int red, int green, int blue) =>
        Assert.All((double[])[0, -3, -6, -8], stops =>
        {
            Picture photo = Scenes.Coffee.Reduce(2).Expose(stops);
            bool IsInk(int x, int y) => x >= left && x < left + width && y is >= 180 and < 191 && Graphics.IsLetter(x - left, y - 180, 11);
            var stamped = new Picture(photo.Width, photo.Height, (x, y) => IsInk(x, y) ? Pixel.Rgb(red, green, blue) : photo[x, y]);
            PixelRect above = photo.Bounds with { Height = 172 };

            Expect.Psnr(28, photo.Enhance(Auto).Crop(above), stamped.Enhance(Auto).Crop(above));
        });
}
