using System.Numerics;
using Enhance.Core.Pixels;

namespace Enhance.Core.Tests.Colour;

public class EncodingTests
{
    private static readonly Chromaticities SrgbChromaticities = new(0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06);

    public static TheoryData<string> OtherThanSrgb => [.. Space.Named.Keys.Where(name => !name.StartsWith("sRGB", StringComparison.Ordinal))];

    [Theory]
    [MemberData(nameof(OtherThanSrgb))]
    public void A_profile_is_read_as_the_space_it_describes(string name) => ExpectSpace(Space.Named[name], Space.Named[name].Encoding);

    [Fact]
    public void Adobe_RGB_needs_no_profile() => ExpectSpace(Space.Named["Adobe"], ColourEncoding.AdobeRgb);

    [Fact]
    public void A_gamma_and_primaries_describe_a_space_whatever_its_white()
    {
        ExpectSpace(Space.Named["linear"], ColourEncoding.FromGamma(1));
        ExpectSpace(Space.Named["P3"], ColourEncoding.FromGamma(null, new(0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06)));
        ExpectSpace(
            new Space(Space.ProPhotoPrimaries, Trc.Formula(0, 1.8)), ColourEncoding.FromGamma(1 / 1.8, new(0.3457, 0.3585, 0.7347, 0.2653, 0.1596, 0.8404, 0.0366, 0.0001)));
    }

    [Fact]
    public void A_raised_black_is_compensated() => ExpectSpace(
        new Space(Space.P3Primaries, Trc.Formula(0, 2)), new Space(Space.P3Primaries, Trc.Formula(2, 2, Math.Sqrt(0.98), 0, 0.02)).Encoding);

    [Fact]
    public void A_grey_profile_may_give_lightness() => ExpectSpace(
        new Space(Space.SrgbPrimaries, Trc.Formula(3, 3, 1 / 1.16, 0.16 / 1.16, 0.110706, 0.08)), ColourEncoding.FromIcc(Icc.Profile("GRAYLab ", ("kTRC", Trc.Linear.Tag))));

    [Fact]
    public void Every_usual_way_to_state_sRGB_is_sRGB() => Assert.All(
        [
            ColourEncoding.FromIcc([]), Space.Srgb.Encoding, Space.Named["sRGB grey"].Encoding,
            .. ((int[])[20, 26, 42, 256, 1024, 4096]).Select(points => new Space(Space.SrgbPrimaries, Trc.Table(points, Trc.Srgb.ToLight)).Encoding),
            ColourEncoding.FromGamma(null), ColourEncoding.FromGamma(0.45455), ColourEncoding.FromGamma(0.45, SrgbChromaticities),
        ],
        (ColourEncoding encoding) => Assert.Same(ColourEncoding.Srgb, encoding));

    [SharedTheory]
    [InlineData("profiles/sRGB-v4.icc")]
    [InlineData("profiles/sGrey-v4.icc")]
    [InlineData("trouble/ExifTool.tif")]
    [InlineData("trouble/paris_icc_exif_xmp.png")]
    public void Real_sRGB_profiles_are_sRGB(string file)
    {
        byte[] bytes = File.ReadAllBytes(Repository.Shared(file));
        if (!file.EndsWith(".icc", StringComparison.Ordinal))
        {
            using var image = NetVips.Image.NewFromBuffer(bytes);
            bytes = (byte[])image.Get("icc-profile-data");
        }

        Assert.NotEmpty(bytes);
        Assert.Same(ColourEncoding.Srgb, ColourEncoding.FromIcc(bytes));
    }

    [Fact]
    public void A_plain_gamma_of_2_2_in_a_profile_is_not_sRGB() => Assert.False(new Space(Space.SrgbPrimaries, Trc.Gamma(2.2)).Encoding.IsSrgb);

    [Fact]
    public void What_cannot_be_used_falls_back_to_sRGB_and_says_why()
    {
        ExpectFallback("table-based", ColourEncoding.FromIcc(Icc.Profile("RGB Lab ", ("A2B0", [.. "mft2"u8, .. new byte[60]]))));
        ExpectFallback("not for RGB or grey", ColourEncoding.FromIcc(Icc.Profile("CMYKLab ", ("A2B0", [.. "mft2"u8]))));
        ExpectFallback("damaged", ColourEncoding.FromIcc("not a profile"u8));
        ExpectFallback("damaged", new Space(Space.P3Primaries, Trc.Gamma(0)).Encoding);
        ExpectFallback("damaged", new Space(Space.P3Primaries, Trc.Table(16, x => 1 - x)).Encoding);
        ExpectFallback("damaged", new Space(default(Matrix4x4), Trc.Srgb).Encoding);
        Assert.All([0, -1, 1e-5, 20_000, double.NaN, double.PositiveInfinity], gamma => ExpectFallback("gamma", ColourEncoding.FromGamma(gamma)));
        ExpectFallback("primaries", ColourEncoding.FromGamma(1, default(Chromaticities)));
        ExpectFallback("primaries", ColourEncoding.FromGamma(1, SrgbChromaticities with { GreenX = 0.64, GreenY = 0.33 }));
    }

    [Fact]
    public void A_profile_cut_short_anywhere_is_damaged()
    {
        byte[] profile = Space.Named["ProPhoto"].Profile;
        for (int length = 1; length < profile.Length; length++) ExpectFallback("damaged", ColourEncoding.FromIcc(profile.AsSpan(0, length)));
    }

    [Theory]
    [InlineData("ProPhoto")]
    [InlineData("monitor")]
    [InlineData("camera")]
    [InlineData("gamma 1.8 grey")]
    public void Random_damage_gives_a_fallback_or_an_encoding_that_renders(string name)
    {
        byte[] profile = Space.Named[name].Profile;
        DeepPicture ramp = new(64, 2, (x, _) => DeepPixel.Grey(x * 65535 / 63));
        var random = new Random(11);
        int fallbacks = 0, rendered = 0;
        for (int trial = 0; trial < 2000; trial++)
        {
            ColourEncoding encoding = ColourEncoding.FromIcc(Damage(profile, random));
            if (encoding.FallbackReason is not null) fallbacks++;
            if (encoding.IsSrgb || trial % 16 != 0) continue;
            DeepPicture result = ramp.Enhance(Methods.Pnae.Defaults, encoding: encoding);
            Assert.Equal((Pixel.Grey(0), ushort.MaxValue), (result[0, 0].Rounded, result.Pixels.Min(pixel => pixel.A)));
            rendered++;
        }

        Assert.True(fallbacks > 200 && rendered > 10, $"{fallbacks} fell back and {rendered} were rendered.");
    }

    private static byte[] Damage(byte[] profile, Random random)
    {
        byte[] bytes = profile[..(random.Next(8) == 0 ? random.Next(132, profile.Length) : profile.Length)];
        int[] extremes = [0, 1, -1, int.MaxValue, int.MinValue, bytes.Length, bytes.Length - 4];
        for (int hits = random.Next(1, 5); hits > 0; hits--)
        {
            if (random.Next(2) == 0) bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            else Icc.Word(extremes[random.Next(extremes.Length)]).CopyTo(bytes, 4 * random.Next(bytes.Length / 4));
        }

        return bytes;
    }

    private static void ExpectFallback(string reason, ColourEncoding encoding)
    {
        Assert.True(encoding.IsSrgb);
        Assert.Contains(reason, encoding.FallbackReason);
    }

    private static void ExpectSpace(Space expected, ColourEncoding encoding)
    {
        Assert.Null(encoding.FallbackReason);
        ColourSpace space = Assert.IsType<ColourSpace>(encoding.Space);
        foreach (Pixel pixel in Scenes.Static(20, 20).Pixels)
        {
            float Light(int channel, byte level) => (float)space.Curves[channel].ToLight(level / 255.0);
            Vector3 light = Vector3.Transform(new(Light(0, pixel.R), Light(1, pixel.G), Light(2, pixel.B)), space.ToSrgb);
            Expect.AtMost(0.002, Vector3.Distance(expected.ToLight(DeepPixel.From(pixel)), light), pixel);
        }
    }
}
