using Enhance.Cli.Containers;
using Enhance.Cli.Metadata;
using static Enhance.Cli.Metadata.BigEndian;
using static NetVips.Enums;

namespace Enhance.Cli.Tests;

/// <summary>However a file states its colours, its result looks like that of the same photo in sRGB. lcms, inside libvips, is the judge.</summary>
public sealed class ColourTests : CliTest
{
    private static readonly Image Photo = Pictures.Sample("coffee.png").Crop(150, 80, 200, 150).Linear([0.35], [0], uchar: true).CopyMemory();

    [Theory]
    [InlineData("out.png")]
    [InlineData("out.jpg")]
    [InlineData("out.tif")]
    [InlineData("out.avif")]
    public void An_embedded_profile_is_obeyed_and_kept(string output)
    {
        Image wide = Photo.IccTransform(Put("wide.icc", IccWriter.Describe(StatedColour.OfCodes(9, 5), grey: false)), inputProfile: "srgb", depth: 16);
        AssertLooksLikeSrgbResult(Enhance(Put("in.png", wide.PngsaveBuffer()), output));
        Assert.Equal(wide.Blob("icc-profile-data"), Open(output).Blob("icc-profile-data"));
    }

    [Fact]
    public void Adobe_rgb_that_only_exif_states_is_obeyed_and_outside_jpeg_gets_a_profile()
    {
        byte[] exif =
        [
            .. "Exif\0\0MM\0*"u8, .. UInt32(8), 0, 1, 0x87, 0x69, 0, 4, .. UInt32(1), .. UInt32(26), .. UInt32(0),
            0, 2, 0xA0, 1, 0, 3, .. UInt32(1), 0xFF, 0xFF, 0, 0, 0xA0, 5, 0, 4, .. UInt32(1), .. UInt32(56), .. UInt32(0), 0, 1, 0, 1, 0, 2, .. UInt32(4), .. "R03\0"u8, .. UInt32(0),
        ];

        // The published matrix from linear sRGB.
        Image light = Photo.Colourspace(Interpretation.Scrgb).Recomb(Image.NewFromArray(new[,] { { 0.7152, 0.2848, 0 }, { 0, 1, 0 }, { 0, 0.0412, 0.9588 } }));
        Image adobe = light.Pow(256 / 563.0).Linear([255], [0.5], uchar: true).Copy(interpretation: Interpretation.Srgb);
        byte[] jpeg = adobe.JpegsaveBuffer(q: 100, keep: ForeignKeep.None);
        string input = Put("in.jpg", [.. jpeg[..2], 0xFF, 0xE1, .. UInt16(exif.Length + 2), .. exif, .. jpeg[2..]]);

        AssertLooksLikeSrgbResult(Enhance(input, "out.png"));
        Assert.False(Enhance(input, "out.jpg").Contains("icc-profile-data"));
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(1 / 1.8)]
    public void A_pngs_gamma_is_obeyed_and_outside_png_gets_a_profile(double gamma)
    {
        Image stored = (Photo.Colourspace(Interpretation.Scrgb).Pow(gamma) * 65535 + 0.5).Cast(BandFormat.Ushort).Copy(interpretation: Interpretation.Rgb16);
        string input = Put("in.png", PngBuilder.Of(stored, PngChunks.Encode("gAMA", UInt32((long)(gamma * 1e5)))));
        AssertLooksLikeSrgbResult(Enhance(input, "out.tif"));
        Assert.False(Enhance(input, "out.png").Contains("icc-profile-data"));
    }

    [Fact]
    public void Primaries_that_are_stated_by_number_become_a_profile()
    {
        Image wide = Photo.IccTransform("p3", inputProfile: "srgb", depth: 16);
        PassThrough(Put("in.png", PngBuilder.Of(wide, PngChunks.Encode("cICP", [12, 13, 0, 1]))), "out.tif");
        Assert.InRange((Shown(Open("out.tif")) - Photo).Abs().Avg(), 0, 0.3);

        byte[] avif = wide.WriteToBuffer(".avif[lossless,keep=none]");
        int codes = avif.AsSpan().IndexOf("nclx"u8) + 4;
        avif[codes + 1] = 12;
        PassThrough(Put("in.avif", avif), "out.avif");
        Assert.InRange((Shown(Open("out.avif")) - Photo).Abs().Avg(), 0, 0.3);
        avif[codes + 3] = 16;
        Run("pnae", Put("in.avif", avif), "-o", At("hdr.avif")).Said(1, "HDR");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Linear_floats_are_encoded_before_they_are_rounded(bool tagged)
    {
        Image floats = Photo.Colourspace(Interpretation.Scrgb).Copy(interpretation: Interpretation.Multiband);
        if (tagged) floats = floats.WithBlob("icc-profile-data", IccWriter.Describe(new StatedColour(1, null), grey: false));

        PassThrough(Put("in.tif", floats.TiffsaveBuffer()), "out.png").Said(0, "32 bits", "processed at 16");

        Assert.Equal((BandFormat.Ushort, tagged), (Open("out.png").Format, Open("out.png").Contains("icc-profile-data")));
        Assert.InRange(Pictures.Difference(Photo, Open("out.png") / 257), 0, 0.05);
        Assert.InRange(Pictures.Difference(Photo, Shown(Open("out.png"))), 0, 1);
    }

    [Fact]
    public void Floats_with_a_curve_of_their_own_keep_their_values()
    {
        Image wide = Photo.IccTransform("p3", inputProfile: "srgb");
        PassThrough(Put("in.tif", (wide / 255).TiffsaveBuffer()), "out.png");
        Pictures.AssertSame(wide * 257, Open("out.png"));

        byte[] floats = [.. (Photo / 255).WriteToMemory<float>().SelectMany(BitConverter.GetBytes)];
        TiffBuilder withPrimaries = new TiffBuilder().Add(Photo).WithPixels(floats).With(258, 32, 32, 32).With(339, 3, 3, 3).WithType(319, 5, 64, 100, 33, 100, 30, 100, 60, 100, 15, 100, 6, 100);
        PassThrough(Put("in.tif", withPrimaries.Build()), "out.png");
        Pictures.AssertSame(Photo * 257, Open("out.png"));
    }

    [Theory]
    [InlineData("pnae")]
    [InlineData("compare")]
    public void A_profile_that_is_treated_as_srgb_gets_a_warning(string command)
    {
        byte[] profile = IccWriter.Describe(StatedColour.AdobeRgb, grey: false);
        "A2B0"u8.CopyTo(profile.AsSpan(profile.AsSpan().IndexOf("rXYZ"u8)));
        Run(command, Put("in.jpg", PhoneFile.Jpeg((0xE2, [.. "ICC_PROFILE\0"u8, 1, 1, .. profile]))), "-o", At("a.jpg")).Said(0, "warning", "treated as sRGB");
        Run(command, Put("in.png", PngBuilder.Of(Pictures.Dark(), PngChunks.Encode("iCCP", [.. "p\0\0broken"u8]))), "-o", At("b.png")).Said(0, "warning", "treated as sRGB");
    }

    private static Image Shown(Image image) => image.IccTransform("srgb", embedded: true, inputProfile: "srgb", depth: 8);

    private Image Enhance(string input, string output)
    {
        Assert.Empty(Run("pnae", input, "-o", At(output), "--noise-reduction", "0", "--overwrite").Succeeded().Error);
        return Open(output);
    }

    private void AssertLooksLikeSrgbResult(Image result) => Assert.InRange((Shown(result) - Enhance(Put("srgb.png", Photo.PngsaveBuffer()), "expected.png")).Abs().Avg(), 0, 3);
}
