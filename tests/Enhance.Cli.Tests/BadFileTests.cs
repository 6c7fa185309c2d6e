using Enhance.Cli.Containers;
using Enhance.Cli.Imaging;
using Enhance.Cli.Metadata;

namespace Enhance.Cli.Tests;

public sealed class BadFileTests : CliTest
{
    private static readonly Image Photo = Pictures.Sample("coffee.png").Crop(200, 100, 240, 160).CopyMemory();
    private static readonly byte[] Jpeg = Photo.JpegsaveBuffer(q: 95, keep: Enums.ForeignKeep.None), Progressive = Photo.JpegsaveBuffer(interlace: true);

    [Theory]
    [InlineData(".jpg")]
    [InlineData(".jpg[interlace]")]
    [InlineData(".png")]
    [InlineData(".png[interlace]")]
    [InlineData(".webp")]
    [InlineData(".webp[lossless]")]
    [InlineData(".avif")]
    [InlineData(".tif")]
    [InlineData(".tif[tile,compression=lzw]")]
    public void A_file_cut_anywhere_is_refused(string encoding)
    {
        byte[] whole = Photo.WriteToBuffer(encoding);
        foreach (int length in (int[])[14, 100, whole.Length / 2, whole.Length * 99 / 100, whole.Length - 20]) AssertRefused(whole[..length], "is truncated");
    }

    [Fact]
    public void A_jpeg_that_libjpeg_would_fill_in_is_refused()
    {
        byte[] half = Jpeg[..(Jpeg.Length / 2)];
        AssertRefused([.. half, 0xFF, 0xD9], "premature end");
        AssertRefused([.. half, .. new byte[200_000]], "truncated");
        AssertRefused(WithStrayBytes(half), "truncated");
        AssertRefused([.. WithStrayBytes(half), 0xFF, 0xD9], "truncated");
        AssertRefused([.. PhoneFile.WithSamsungScanHeader(half), 0xFF, 0xD9], "truncated");
        AssertRefused([.. half[..2], 0xFF, 0xE0, 0, 16, .. "JFIF\0"u8, 2, 1, 0, 0, 1, 0, 1, 0, 0, .. half[2..], 0xFF, 0xD9], "truncated");
        AssertRefused([.. half[..2000], .. Jpeg[half.Length..]], "truncated");

        byte[] lessOneScan = Progressive[..Progressive.AsSpan().LastIndexOf((byte[])[0xFF, 0xC4])];
        AssertRefused(lessOneScan, "truncated");
        AssertRefused([.. lessOneScan, 0xFF, 0xD9], "truncated");
    }

    [Fact]
    public void A_jpeg_with_a_harmless_quirk_is_read_in_full()
    {
        byte[] unended = Jpeg[..^2];
        foreach (byte[] quirky in (byte[][])[[.. Jpeg, .. "a note"u8], unended, [.. unended, .. new byte[50_000]], WithStrayBytes(unended), PhoneFile.WithSamsungScanHeader(unended)])
        {
            Assert.Empty(PassThrough(Put("in.jpg", quirky), "out.png").Error);
            Pictures.AssertSame(Image.NewFromBuffer(Jpeg), Open("out.png"));
        }

        PassThrough(Put("in.jpg", Progressive[..^2]), "out.png");
        Pictures.AssertSame(Image.NewFromBuffer(Progressive), Open("out.png"));
    }

    [Fact]
    public void A_png_with_a_changed_byte_is_refused()
    {
        byte[] png = Photo.PngsaveBuffer();
        png[png.Length / 2] ^= 0xFF;
        AssertRefused(png, "damaged");
    }

    [Fact]
    public void Other_files_are_refused_by_name_and_cause()
    {
        AssertRefused([], "empty");
        AssertRefused("hello"u8.ToArray(), "not a PNG, JPEG, WebP, TIFF or AVIF image");
        AssertRefused(Photo.GifsaveBuffer(), "not a PNG, JPEG, WebP, TIFF or AVIF image");
        Run("pnae", Put("a.dng", Photo.TiffsaveBuffer()), "-o", At("out.png")).Said(1, "a.dng", "camera raw");
    }

    [Fact]
    public void A_file_that_cannot_be_opened_is_reported()
    {
        using var held = new FileStream(Put("a.png"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        Run("pnae", At("a.png"), "-o", At("out.png")).Said(1, "a.png", "used by another p");
    }

    [Fact]
    public void The_batch_goes_on_and_each_bad_file_gets_one_line()
    {
        Put("in/1.jpg", Jpeg[..5000]);
        Put("in/2.jpg", WithStrayBytes(Jpeg));
        Put("in/3.png", []);
        Put("in/4.tif", [.. "II*\0"u8, 8, .. new byte[20]]);
        Put("in/5.png");

        Outcome outcome = ToolProcess.Run(At(""), "pnae", "in", "-o", "out");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(["1.jpg", "3.png", "4.tif"], outcome.ErrorLines.Select(line => Path.GetFileName(line.Split(": ")[1])));
        Assert.Equal(["2.jpg", "5.png"], FilesIn("out"));
    }

    [Fact]
    public void Damage_to_any_part_of_the_metadata_never_surprises_the_program()
    {
        byte[] whole = CameraFile.Jpeg(Pictures.Dark(), (0xE1, CameraFile.Exif(6)), (0xED, CameraFile.Photoshop()));
        int exifEnd = 6 + CameraFile.Exif(6).Length;
        foreach (int index in Enumerable.Range(12, exifEnd - 12).Concat(Enumerable.Range(exifEnd + 18, CameraFile.Photoshop().Length - 14)))
        {
            byte[] damaged = [.. whole];
            damaged[index] ^= (byte)(index % 3 == 0 ? 0xFF : 0x0F);
            Put($"in/{index}.{(index % 2 == 0 ? "jpg" : "tif")}", damaged);
        }

        PassThrough(At("in"), "out");
        Assert.Equal(FilesIn("in"), FilesIn("out"));
    }

    [Fact]
    public void The_pixel_limit_is_an_option()
    {
        string input = Put("a.png", Image.Black(1000, 500).PngsaveBuffer());
        Run("pnae", input, "-o", At("b.png"), "--max-megapixels", "0,4").Said(1, "1000x500", "limit of 0.4", "--max-megapixels");
        Run("pnae", input, "-o", At("b.png"), "--max-megapixels", "0.5").Succeeded();
    }

    /// <summary>The second run shows that the cap is real: the same file does not fit under it.</summary>
    [LinuxFact]
    public void A_huge_image_is_refused_from_its_header_under_a_memory_cap()
    {
        const string oneGigabyte = "export DOTNET_GCHeapHardLimit=4000000 VIPS_CONCURRENCY=2 DOTNET_PROCESSOR_COUNT=2; ulimit -d 1000000";
        byte[] png = Photo.PngsaveBuffer();
        Put("huge.png", [.. png[..8], .. PngChunks.Encode("IHDR", [.. BigEndian.UInt32(30_000), .. BigEndian.UInt32(30_000), 8, 2, 0, 0, 0]), .. png[PngChunks.HeaderLength..]]);
        Put("small.png");

        ToolProcess.RunAfter(oneGigabyte, At(""), "pnae", "huge.png", "small.png", "-o", "out").Said(1, "huge.png", "900 megapixels", "limit of 500");
        ToolProcess.RunAfter(oneGigabyte, At(""), "pnae", "huge.png", "-o", "out", "--max-megapixels", "1000").Said(1, "huge.png", "not enough memory");

        Assert.Equal(["small.png"], FilesIn("out"));
    }

    [Fact]
    public void Only_the_decoders_of_our_formats_are_enabled()
    {
        Libvips.Start();
        byte[] gif = Photo.GifsaveBuffer();
        Assert.Contains("blocked", Assert.Throws<VipsException>(() => Image.GifloadBuffer(gif)).Message, StringComparison.Ordinal);
    }

    /// <summary>Between two segments, where libjpeg warns of "extraneous bytes".</summary>
    private static byte[] WithStrayBytes(byte[] jpeg)
    {
        int tables = jpeg.AsSpan().IndexOf((byte[])[0xFF, 0xC4]);
        return [.. jpeg[..tables], 1, 2, 3, .. jpeg[tables..]];
    }

    private void AssertRefused(byte[] file, string cause)
    {
        Run("pnae", Put("bad.jpg", file), "-o", At("out/good.png")).Said(1, "bad.jpg", cause);
        Assert.Empty(FilesIn("out"));
    }
}
