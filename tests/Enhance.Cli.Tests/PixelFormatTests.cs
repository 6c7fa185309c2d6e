using Enhance.Cli.Containers;
using Enhance.Cli.Metadata;
using static NetVips.Enums;

namespace Enhance.Cli.Tests;

public sealed class PixelFormatTests : CliTest
{
    [Theory]
    [InlineData(".png", 1, 2, 3, 4)]
    [InlineData(".tif", 1, 2, 3, 4)]
    [InlineData(".webp", 3, 4)]
    [InlineData(".avif", 3, 4)]
    public void Amount_0_keeps_a_lossless_files_pixels_and_channels(string extension, params int[] bandCounts)
    {
        foreach (int bands in bandCounts)
        {
            foreach (int width in (int[])[1, 2, 5, 16, 67])
            {
                // Half the alpha values are 0, and the colour under them counts too.
                Image noise = Pictures.Noise(width, 19, bands);
                Image picture = bands % 2 == 0 ? noise[0].Bandjoin([.. noise.Bandsplit()[1..^1], noise[bands - 1].Linear([2], [-255], uchar: true)]).Copy(interpretation: noise.Interpretation) : noise;
                string input = Put($"in{extension}", picture.WriteToBuffer(extension switch { ".webp" => ".webp[lossless,exact]", ".avif" => ".avif[lossless,bitdepth=8,effort=0]", _ => extension }));

                Assert.Empty(PassThrough(input, $"out{extension}").Error);

                Pictures.AssertSame(picture, Open($"out{extension}"));
            }
        }
    }

    [Fact]
    public void WebP_is_lossy_after_a_lossy_file_or_when_a_quality_is_given()
    {
        Assert.True(IsLossless(Put("a.png")));
        Assert.False(IsLossless(Put("a.png"), "--quality", "95"));
        Assert.False(IsLossless(Put("a.jpg")));
        Assert.False(IsLossless(Put("a.webp")));

        bool IsLossless(string input, params string[] options)
        {
            PassThrough(input, "out.webp", options);
            return File.ReadAllBytes(At("out.webp")).Holds("VP8L"u8);
        }
    }

    [Theory]
    [InlineData(3, null, "4:4:4")]
    [InlineData(3, 89, "4:2:0")]
    [InlineData(3, 1, "4:2:0")]
    [InlineData(1, 50, "4:4:4")]
    public void A_jpeg_joined_from_strips_is_what_one_encoder_gives(int bands, int? quality, string chroma)
    {
        foreach (int height in (int[])[1, 512, 513, 1100])
        {
            Image picture = Pictures.Noise(45, height, bands);
            PassThrough(Put("in.png", picture.PngsaveBuffer()), "out.jpg", quality is null ? [] : ["--quality", $"{quality}"]);

            Image written = Image.JpegloadBuffer(File.ReadAllBytes(At("out.jpg")), failOn: FailOn.Warning);
            Image whole = Image.NewFromBuffer(picture.JpegsaveBuffer(q: quality ?? 95, subsampleMode: chroma == "4:4:4" ? ForeignSubsample.Off : ForeignSubsample.On));
            Pictures.AssertSame(whole, written);
            Assert.Equal(chroma, written.Text("jpeg-chroma-subsample"));
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void Alpha_written_to_jpeg_is_flattened_on_white(int bands)
    {
        Image halfClearBlack = Pictures.Noise(16, 16, bands).NewFromImage([.. new double[bands - 1], 128]);
        PassThrough(Put("in.png", halfClearBlack.PngsaveBuffer()), "out.jpg").Said(0, "warning", "in.png", "flattened on white");
        Assert.Equal((bands - 1, 127), (Open("out.jpg").Bands, Open("out.jpg").Avg()));
    }

    [Fact]
    public void A_sixteen_bit_Lab_tiff_keeps_its_look()
    {
        Assert.Empty(PassThrough(Put("lab.tif", Pictures.Dark().Colourspace(Interpretation.Labs).TiffsaveBuffer()), "out.png").Error);
        Assert.InRange(Pictures.Difference(Pictures.Dark(), Open("out.png") / 257), 0, 0.5);
    }

    [Theory]
    [InlineData(".jpg[Q=100]")]
    [InlineData(".jpg[Q=100,keep=none]")]
    [InlineData(".tif")]
    public void Cmyk_becomes_sRGB(string encoding)
    {
        Image tan = Pictures.Noise(16, 16, 3).NewFromImage(190, 140, 100);
        PassThrough(Put("in.jpg", tan.IccTransform("cmyk", inputProfile: "srgb", blackPointCompensation: true).WriteToBuffer(encoding)), "out.png");
        Assert.InRange(Pictures.Difference(tan, Open("out.png")), 0, 4);
        Assert.Equal("RGB "u8.ToArray(), Open("out.png").Blob("icc-profile-data")[16..20]);
    }

    [Theory]
    [InlineData(".tif[page-height=8]", "3 pages")]
    [InlineData(".webp[lossless,page-height=8]", "3 frames")]
    public void Only_the_first_frame_is_used_with_a_warning(string encoding, string count)
    {
        Image frames = Pictures.Noise(8, 24, 3);
        PassThrough(Put("in.tif", frames.WriteToBuffer(encoding)), "out.png").Said(0, "warning", count);
        Pictures.AssertSame(frames.Crop(0, 0, 8, 8), Open("out.png"));
    }

    [Fact]
    public void An_animated_png_gets_the_same_warning()
    {
        byte[] png = Pictures.Dark().PngsaveBuffer();
        byte[] animated = [.. png[..PngChunks.HeaderLength], .. PngChunks.Encode("acTL", [0, 0, 0, 5, 0, 0, 0, 0]), .. png[PngChunks.HeaderLength..]];
        PassThrough(Put("in.png", animated), "out.png").Said(0, "warning", "5 frames");
        Assert.False(File.ReadAllBytes(At("out.png")).Holds("acTL"u8));
    }

    [Theory]
    [InlineData("out.webp", 16383)]
    [InlineData("out.jpg", 65500)]
    public void An_image_too_wide_for_the_format_is_refused_with_the_limit(string output, int limit)
    {
        Run("pnae", Put("in.png", Image.Black(limit + 1, 1).PngsaveBuffer()), "-o", At(output)).Said(1, $"at most {limit}");
        Assert.Equal(["in.png"], FilesIn(""));
        PassThrough(Put("in.png", Image.Black(limit, 1).PngsaveBuffer()), output);
    }
}
