using System.Text;
using Enhance.Cli.Containers;
using Enhance.Cli.Metadata;

namespace Enhance.Cli.Tests;

public sealed class MetadataTests : CliTest
{
    private const string Packet = """
        <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:Description tiff:Orientation="6" exif:PixelXDimension="37" dc:title="Café 6">
        <tiff:Orientation>6</tiff:Orientation><xmp:Thumbnails><xmpGImg:image>b2xk</xmpGImg:image></xmp:Thumbnails></rdf:Description></x:xmpmeta>
        """;

    private const string UprightPacket = """
        <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:Description tiff:Orientation="1" exif:PixelYDimension="37" dc:title="Café 6">
        <tiff:Orientation>1</tiff:Orientation></rdf:Description></x:xmpmeta>
        """;

    public static TheoryData<string> Extensions => [".jpg", ".png", ".webp", ".tif", ".avif"];

    [Theory]
    [MemberData(nameof(Extensions))]
    public void Every_orientation_comes_out_upright(string extension)
    {
        for (int orientation = 1; orientation <= 8; orientation++)
        {
            Image stored = Pictures.Noise(300, 37, 3).Mutate(image => image.Set(GValue.GIntType, "orientation", orientation));
            string input = Put($"in{extension}", stored.WriteToBuffer(extension));

            // libvips turns an AVIF as it reads it.
            if (extension == ".avif") Assert.Equal(orientation < 5 ? 300 : 37, Pictures.Open(input).Width);
            else Assert.Equal(orientation, Pictures.Open(input).Get("orientation"));

            PassThrough(input, "out.png");

            Pictures.AssertSame(Pictures.Open(input).Autorot(), Open("out.png"));
            Pictures.AssertSame(Open("out.png").Autorot(), Open("out.png"));
        }
    }

    /// <summary>libvips reads no EXIF from a TIFF, so each file is also taken on to a JPEG and checked there.</summary>
    [Theory]
    [MemberData(nameof(Extensions))]
    public void Profile_exif_xmp_and_resolution_survive_and_describe_the_upright_picture(string extension)
    {
        Image picture = Pictures.Dark().IccTransform("p3", inputProfile: "srgb").WithBlob("xmp-data", Encoding.UTF8.GetBytes(Packet));
        PassThrough(Put("in.jpg", CameraFile.Jpeg(picture, (0xE1, CameraFile.Exif(orientation: 6)))), $"out{extension}");
        PassThrough(At($"out{extension}"), "again.jpg");

        foreach (string name in (string[])[$"out{extension}", "again.jpg"])
        {
            Image result = Open(name);
            Assert.Equal((23, 37), (result.Width, result.Height));
            Assert.Equal(picture.Blob("icc-profile-data"), result.Blob("icc-profile-data"));
            Assert.Equal(UprightPacket, Encoding.UTF8.GetString(result.Blob("xmp-data")));
            Assert.Equal((150, 300), DotsPerInch(name));
            Assert.True(File.ReadAllBytes(At(name)).Holds(CameraFile.MakerNote));
            Assert.False(File.ReadAllBytes(At(name)).Holds(CameraFile.Thumbnail));
        }

        Image last = Open("again.jpg");
        Pictures.AssertSame(last, last.Autorot());
        Assert.StartsWith("Maker ", last.Text("exif-ifd0-Make"), StringComparison.Ordinal);
        Assert.StartsWith("23 ", last.Text("exif-ifd2-PixelXDimension"), StringComparison.Ordinal);
    }

    [Fact]
    public void Exif_stays_where_it_was_so_that_offsets_in_maker_notes_hold()
    {
        byte[] expected = CameraFile.Exif(orientation: 1)[..^CameraFile.Thumbnail.Length];
        const int linkToThumbnail = 6 + 82;
        expected.AsSpan(linkToThumbnail, 4).Clear();
        PassThrough(Put("in.jpg", CameraFile.Jpeg(Pictures.Dark(), (0xE1, CameraFile.Exif(orientation: 3)))), "out.jpg");
        Assert.Equal(expected, Open("out.jpg").Blob("exif-data"));
    }

    [Fact]
    public void Captions_survive_between_jpeg_and_tiff_without_photoshops_thumbnail()
    {
        PassThrough(Put("in.jpg", CameraFile.Jpeg(Pictures.Dark(), (0xED, CameraFile.Photoshop()))), "out.jpg");
        PassThrough(At("in.jpg"), "out.tif");
        PassThrough(At("out.tif"), "again.jpg");

        byte[] withoutThumbnail = CameraFile.Photoshop()[..^(12 + CameraFile.Thumbnail.Length)];
        Assert.Equal(withoutThumbnail, Open("out.jpg").Blob("iptc-data"));
        Assert.Equal(CameraFile.Caption, Open("out.tif").Blob("iptc-data"));
        Assert.Equal(withoutThumbnail, Open("again.jpg").Blob("iptc-data"));
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void Resolution_survives_without_exif(string extension)
    {
        PassThrough(Put("in.png", Pictures.Dark().Copy(xres: 600 / 25.4, yres: 600 / 25.4).PngsaveBuffer(keep: Enums.ForeignKeep.None)), $"out{extension}");
        Assert.Equal((600, 600), DotsPerInch($"out{extension}"));
    }

    [Fact]
    public void A_png_keeps_its_text_its_gamma_and_exif_that_follows_the_pixels()
    {
        byte[] png = Pictures.Dark().PngsaveBuffer(keep: Enums.ForeignKeep.None), gamma = PngChunks.Encode("gAMA", BigEndian.UInt32(55556));
        byte[] title = PngChunks.Encode("iTXt", [.. "Title\0\0\0\0\0写真"u8]), exif = PngChunks.Encode("eXIf", CameraFile.Exif(orientation: 8)[6..]);
        PassThrough(Put("in.png", [.. png[..PngChunks.HeaderLength], .. gamma, .. title, .. png[PngChunks.HeaderLength..^12], .. exif, .. png[^12..]]), "out.png");

        Image result = Image.PngloadBuffer(File.ReadAllBytes(At("out.png")), failOn: Enums.FailOn.Warning);
        Assert.True(File.ReadAllBytes(At("out.png")).Holds(gamma));
        Assert.Equal(("写真", 23, 1), (result.Text("png-comment-0-Title"), result.Width, result.Get("orientation")));
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void No_resolution_is_invented(string extension)
    {
        byte[] unitless = new TiffBuilder().Add(Pictures.Dark()).WithType(282, 5, 1, 1).WithType(283, 5, 1, 1).With(296, 1).Build();
        foreach (byte[] input in (byte[][])[unitless, new TiffBuilder().Add(Pictures.Dark()).Build(), PngBuilder.Of(Pictures.Dark()), PhoneFile.Jpeg((0xE0, [.. "JFIF\0"u8, 1, 1, 0, 0, 1, 0, 1, 0, 0]))])
        {
            PassThrough(Put("in.tif", input), $"out{extension}");
            byte[] result = File.ReadAllBytes(At($"out{extension}"));
            if (extension == ".tif") Assert.Null(TiffReader.Open(new MemoryStream(result))!.First().Number(TiffTag.XResolution));
            else if (extension == ".jpg") Assert.True(result.Holds([.. "JFIF\0"u8, 1, 2, 0, 0, 1, 0, 1]));
            else Assert.False(result.Holds("pHYs"u8) || Open($"out{extension}").Contains("exif-data"));
        }
    }

    [Fact]
    public void Png_text_is_kept_byte_for_byte_and_xmp_is_written_as_international_text()
    {
        byte[] xmp = Encoding.UTF8.GetBytes(PhoneFile.Packet("xmp:Label='写真'"));
        byte[][] texts = [PngChunks.Encode("tEXt", [.. "Creation Time\0Caf"u8, 0xE9]), PngBuilder.Compressed("Comment", [0xA9, 32, 65]), PngChunks.Encode("iTXt", [.. "Title\0\0\0ja\0題\0写真"u8])];
        string input = Put("in.png", PngBuilder.Of(Pictures.Dark(), [.. texts, PngBuilder.Compressed("XML:com.adobe.xmp", xmp)]));

        Assert.Empty(PassThrough(input, "out.png").Error);

        Assert.True(File.ReadAllBytes(At("out.png")).Holds([.. texts.SelectMany(chunk => chunk)]));
        Assert.True(File.ReadAllBytes(At("out.png")).Holds([.. "iTXtXML:com.adobe.xmp\0\0\0\0\0"u8, .. xmp]));
        PassThrough(input, "out.jpg").Said(0, "left out", "PNG text");
    }

    [Theory]
    [InlineData("exif", "iptc")]
    [InlineData("APP1", "8bim")]
    public void A_pngs_raw_profiles_keep_their_exif_xmp_and_iptc(string exifName, string iptcName)
    {
        byte[] xmp = Encoding.UTF8.GetBytes(PhoneFile.Packet("")), iptc = iptcName == "iptc" ? CameraFile.Caption : CameraFile.Photoshop()[14..];
        Put("in.png", PngBuilder.Of(Pictures.Dark(), PngBuilder.RawProfile(exifName, CameraFile.Exif(6)), PngBuilder.RawProfile("xmp", xmp), PngBuilder.RawProfile(iptcName, iptc)));

        Assert.Empty(PassThrough(At("in.png"), "out.png").Error + PassThrough(At("out.png"), "again.jpg").Error);

        Assert.Equal(23, Open("again.jpg").Width);
        Assert.All([CameraFile.MakerNote, CameraFile.Caption, xmp], part => Assert.True(File.ReadAllBytes(At("again.jpg")).Holds(part)));
        PassThrough(At("in.png"), "out.webp").Said(0, "left out", "IPTC");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_tiff_keeps_iptc_that_is_declared_as_numbers_and_photoshops_resources(bool bigEndian)
    {
        byte[] caption = [.. CameraFile.Caption, 0], path = CameraFile.Resource(2000, [.. "a clipping path."u8]);
        long[] words = [.. caption.Chunk(4).Select(word => (long)BitConverter.ToUInt32(bigEndian ? [.. Enumerable.Reverse(word)] : word))];
        Put("in.tif", new TiffBuilder(bigEndian).Add(Pictures.Dark()).WithType(33723, 4, words).WithBytes(34377, [.. path, .. CameraFile.Resource(0x040C, CameraFile.Thumbnail)]).Build());

        Assert.Empty(PassThrough(At("in.tif"), "out.tif").Error);

        Assert.Equal(caption, Open("out.tif").Blob("iptc-data"));
        Assert.Equal([.. CameraFile.Resource(0x0404, caption), .. path], Open("out.tif").Blob("photoshop-data"));
    }

    [Fact]
    public void A_jpeg_keeps_its_comment_and_blocks_that_span_segments()
    {
        byte[] exif = [.. CameraFile.Exif(1)[6..^CameraFile.Thumbnail.Length], .. PhoneFile.Random(70_000)], path = CameraFile.Resource(2000, PhoneFile.Random(70_002));
        (byte, byte[])[] exifParts = [.. exif.Chunk(65_527).Select(part => ((byte)0xE1, (byte[])[.. "Exif\0\0"u8, .. part]))];
        (byte, byte[])[] pathParts = [.. path.Chunk(65_519).Select(part => ((byte)0xED, (byte[])[.. "Photoshop 3.0\0"u8, .. part]))];
        string input = Put("in.jpg", PhoneFile.Jpeg([.. exifParts, .. pathParts, (0xFE, [.. "Our holiday"u8])]));

        Assert.Empty(PassThrough(input, "out.jpg").Error + PassThrough(At("out.jpg"), "again.png").Error);

        Assert.All(pathParts, part => Assert.True(File.ReadAllBytes(At("out.jpg")).Holds(part.Item2)));
        Assert.True(File.ReadAllBytes(At("again.png")).Holds(exif.AsSpan(100)));
        Assert.True(File.ReadAllBytes(At("again.png")).Holds("Comment\0\0\0\0\0Our holiday"u8));
        PassThrough(input, "out.tif").Said(0, "left out", "JPEG comment");
    }

    [Fact]
    public void A_grey_profile_is_kept_or_for_webp_and_avif_applied()
    {
        byte[] profile = LinearGreyProfile();
        string input = Put("in.tif", Pictures.Noise(16, 16, 1).NewFromImage(55).WithBlob("icc-profile-data", profile).TiffsaveBuffer());
        foreach (string output in (string[])["out.jpg", "out.png", "out.tif"])
        {
            Assert.Empty(PassThrough(input, output).Error);
            Assert.Equal((1, 55), (Open(output).Bands, Open(output).Avg()));
            Assert.Equal(profile, Open(output).Blob("icc-profile-data"));
        }

        foreach (string output in (string[])["out.webp", "out.avif"])
        {
            PassThrough(input, output).Said(0, "grey profile");
            Assert.Equal(128, Open(output).Avg(), tolerance: 1);
        }
    }

    [Fact]
    public void A_profile_that_does_not_fit_is_left_out_with_a_warning()
    {
        string input = Put("in.jpg", CameraFile.Jpeg(Pictures.Dark(), (0xE2, [.. "ICC_PROFILE\0"u8, 1, 1, .. LinearGreyProfile()])));
        PassThrough(input, "out.png").Said(0, "warning", "ICC profile");
        Assert.False(Open("out.png").Contains("icc-profile-data"));
    }

    [Fact]
    public void Malformed_xmp_too_large_for_jpeg_is_left_out_with_a_warning()
    {
        string input = Put("in.tif", Pictures.Dark().WithBlob("xmp-data", Encoding.UTF8.GetBytes(Packet.PadRight(70_000))).TiffsaveBuffer());
        PassThrough(input, "out.jpg").Said(0, "warning", "XMP");
        Assert.Equal(37, Open("out.jpg").Width);
    }

    /// <summary>libvips shows the resolution of a WebP or AVIF only as the text of its EXIF tags, such as "300/1 (...)".</summary>
    private (double X, double Y) DotsPerInch(string name)
    {
        Image image = Open(name);
        return Path.GetExtension(name) is ".webp" or ".avif" ? (Tag("X"), Tag("Y")) : (Math.Round(image.Xres * 25.4), Math.Round(image.Yres * 25.4));

        double Tag(string axis) => Math.Round(image.Text($"exif-ifd0-{axis}Resolution").Split(' ')[0].Split('/').Select(double.Parse).Aggregate((top, bottom) => top / bottom));
    }

    /// <summary>The least that a version 2 grey display profile needs: a white point and a curve, here a straight one.</summary>
    private static byte[] LinearGreyProfile()
    {
        byte[] d50 = [.. BigEndian.UInt32(0xF6D6), .. BigEndian.UInt32(0x10000), .. BigEndian.UInt32(0xD32D)];
        return
        [
            .. BigEndian.UInt32(188), 0, 0, 0, 0, 2, 0x10, 0, 0, .. "mntrGRAYXYZ "u8, .. new byte[12], .. "acsp"u8, .. new byte[28], .. d50, .. new byte[48],
            .. BigEndian.UInt32(2), .. "wtpt"u8, .. BigEndian.UInt32(156), .. BigEndian.UInt32(20), .. "kTRC"u8, .. BigEndian.UInt32(176), .. BigEndian.UInt32(12),
            .. "XYZ \0\0\0\0"u8, .. d50, .. "curv"u8, .. new byte[8],
        ];
    }
}
