using static NetVips.Enums;

namespace Enhance.Cli.Tests;

public sealed class TiffTests : CliTest
{
    private const int Compression = 259, Photometric = 262, ExtraSamples = 338, Subsampling = 530;

    private static readonly Image Photo = Pictures.Sample("coffee.png").Crop(200, 100, 50, 36).CopyMemory(), Preview = Pictures.Noise(8, 6, 3);

    public static TheoryData<bool, bool> Headers => new() { { false, false }, { true, false }, { false, true }, { true, true } };

    public static TheoryData<bool, bool> Layouts => Headers;

    [Theory]
    [MemberData(nameof(Headers))]
    public void A_preview_is_neither_the_photo_nor_a_page(bool bigEndian, bool bigTiff)
    {
        TiffBuilder[] files =
        [
            new TiffBuilder(bigEndian, bigTiff).Add(Preview).AsPreview().WithType(271, 2, 'M', 'e', 0).Add(Photo, belowFirst: true),
            new TiffBuilder(bigEndian, bigTiff).Add(Preview).AsPreview().WithType(271, 2, 'M', 'e', 0).Add(Photo),
            new TiffBuilder(bigEndian, bigTiff).Add(Photo).WithType(271, 2, 'M', 'e', 0).Add(Preview).AsPreview().Add(Preview).With(255, 2),
        ];
        foreach (byte[] file in files.SelectMany(file => (byte[][])[file.Build(), file.Build(loop: true)]))
        {
            Assert.Empty(PassThrough(Put("a.tif", file), "a.tif").Error);
            Pictures.AssertSame(Photo, Open("a.tif"));
            Assert.True(File.ReadAllBytes(At("a.tif")).Holds("Me\0"u8));
        }

        PassThrough(Put("b.tif", files[1].Add(Preview).Build()), "out.png").Said(0, "2 pages");
        Run("pnae", Put("c.tif", files[0].Build()[..4120]), "-o", At("c.png")).Said(1, "truncated");
    }

    [Theory]
    [MemberData(nameof(Headers))]
    public void Tiles_in_separate_planes_are_read(bool bigEndian, bool bigTiff)
    {
        foreach (Image picture in (Image[])[Photo, Preview, Pictures.Noise(20, 9, 1), Pictures.Noise(20, 9, 2), Pictures.Noise(40, 19, 4)])
        {
            TiffBuilder file = new TiffBuilder(bigEndian, bigTiff).Add(picture, tiled: true, planar: true);
            Pictures.AssertSame(picture, Read(picture.Bands % 2 == 0 ? file.With(ExtraSamples, 2) : file));
        }
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Only_a_channel_that_is_declared_as_alpha_becomes_transparency(bool tiled, bool planar)
    {
        Image selection = Pictures.Noise(50, 36, 1), alpha = selection.Invert();
        foreach (Image colour in (Image[])[Photo, Photo[1]])
        {
            PassThrough(Put("a.tif", new TiffBuilder().Add(colour.Bandjoin(selection), tiled, planar).With(ExtraSamples, 0).Build()), "out.png").Said(0, "left out", "channels");
            Pictures.AssertSame(colour, Open("out.png"));

            TiffBuilder both = new TiffBuilder().Add(colour.Bandjoin(selection, alpha), tiled, planar).With(Photometric, colour.Bands == 1 ? 1 : 2).With(ExtraSamples, 0, 2);
            PassThrough(Put("a.tif", both.Build()), "out.png").Said(0, "left out", "channels");
            Pictures.AssertSame(colour.Bandjoin(alpha), Open("out.png"));
        }

        Image premultiplied = Read(new TiffBuilder().Add(Photo.NewFromImage(20, 40, 10, 51), tiled, planar).With(ExtraSamples, 1));
        Assert.InRange(Pictures.Difference(Photo.NewFromImage(100, 200, 50, 51), premultiplied), 0, 1);
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void YCbCr_and_Lab_get_their_true_colours(bool tiled, bool planar)
    {
        Image full = Bytes(Luma(0.299, 0.114) + [0, 128, 128]), video = Bytes(Luma(0.2126, 0.0722) * [219 / 255.0, 112 / 127.0, 112 / 127.0] + [16, 128, 128]);
        Image lab = (Photo.Colourspace(Interpretation.Lab) * [2.55, 1, 1] + [0, 128, 128]).Copy(interpretation: Interpretation.Multiband);
        TiffBuilder[] files =
        [
            Of(full, 6).With(Subsampling, 1, 1),
            Of(video, 6).With(Subsampling, 1, 1).WithType(529, 5, 2126, 10_000, 7152, 10_000, 722, 10_000).WithType(532, 5, 16, 1, 235, 1, 128, 1, 240, 1, 128, 1, 240, 1),
            Of(Bytes(lab), 9),
            Of(Bytes(lab) ^ [0, 128, 128], 8),
        ];
        Assert.All(files, file => Assert.InRange((Read(file) - Photo).Abs().Avg(), 0, 1));

        TiffBuilder Of(Image stored, int photometric) => new TiffBuilder().Add(stored, tiled, planar).With(Photometric, photometric);
    }

    /// <summary>Each block is four lumas and the two chromas that they share.</summary>
    [Fact]
    public void Subsampled_YCbCr_gets_its_true_colours_and_no_alpha()
    {
        Image flat = Photo.Crop(0, 0, 32, 32).NewFromImage(200, 100, 50);
        foreach (bool tiled in (bool[])[false, true])
        {
            byte[] blocks = [.. Enumerable.Repeat<byte[]>([124, 124, 124, 124, 86, 182], tiled ? 64 : 256).SelectMany(block => block)];
            blocks = PngBuilder.Deflate(blocks);
            Image result = Read(new TiffBuilder().Add(flat, tiled).With(Compression, 8).With(Photometric, 6).With(Subsampling, 2, 2).WithPixels(tiled ? [blocks, blocks, blocks, blocks] : [blocks]));
            Assert.InRange(Pictures.Difference(flat, result), 0, 1);
        }
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_file_whose_pixels_are_cut_short_is_refused(bool tiled, bool planar)
    {
        foreach (bool bigTiff in (bool[])[false, true])
        {
            byte[] whole = new TiffBuilder(bigTiff: bigTiff).Add(Photo, tiled, planar).Build();
            foreach (int missing in (int[])[1, 2500]) Run("pnae", Put("a.tif", whole[..^missing]), "-o", At("a.tif"), "--overwrite").Said(1, "truncated");
        }
    }

    [Theory]
    [InlineData(".tif[tile,tile-width=16,tile-height=16,compression=deflate]")]
    [InlineData(".tif[tile,tile-width=16,tile-height=16,compression=lzw]")]
    [InlineData(".tif[tile,tile-width=16,tile-height=16,compression=jpeg]")]
    [InlineData(".tif[compression=deflate]")]
    public void Compressed_pixels_that_were_wiped_are_refused(string encoding)
    {
        byte[] file = Photo.WriteToBuffer(encoding);
        PassThrough(Put("a.tif", file), "whole.png");
        file.AsSpan(8..BitConverter.ToInt32(file, 4))[200..].Clear();
        Run("pnae", Put("a.tif", file), "-o", At("out.png")).Said(1, "damaged");
    }

    [Fact]
    public void What_cannot_be_read_is_refused_with_its_cause()
    {
        Run("pnae", Put("a.tif", new TiffBuilder().Add(Photo, tiled: true).With(Compression, 6).Build()), "-o", At("out.png")).Said(1, "old-style JPEG");
        Run("pnae", Put("a.tif", new TiffBuilder().Add(Photo, tiled: true).With(Compression, 34712).Build()), "-o", At("out.png")).Said(1, "unsupported", "ompression");
        Run("pnae", Put("a.tif", new TiffBuilder().Add(Preview).AsPreview().Add(Photo[0], belowFirst: true).With(Photometric, 32803).Build()), "-o", At("out.png")).Said(1, "camera raw");
    }

    private static Image Bytes(Image image) => (image + 0.5).Cast(BandFormat.Uchar);

    /// <summary>Luma, and the two chromas around zero.</summary>
    private static Image Luma(double red, double blue)
    {
        Image luma = Photo[0] * red + Photo[1] * (1 - red - blue) + Photo[2] * blue;
        return luma.Bandjoin((Photo[2] - luma) / (2 - 2 * blue), (Photo[0] - luma) / (2 - 2 * red));
    }

    private Image Read(TiffBuilder file)
    {
        Assert.Empty(PassThrough(Put("in.tif", file.Build()), "out.png").Error);
        return Open("out.png");
    }
}
