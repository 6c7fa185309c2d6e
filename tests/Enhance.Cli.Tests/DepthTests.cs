using static NetVips.Enums;

namespace Enhance.Cli.Tests;

public sealed class DepthTests : CliTest
{
    /// <summary>The darkest 2,048 values, which are nine levels at 8 bits.</summary>
    private static readonly Image Ramp = Image.Xyz(2048, 16)[0].Cast(BandFormat.Ushort).Copy(interpretation: Interpretation.Grey16);

    [Theory]
    [InlineData(".png")]
    [InlineData(".tif")]
    public void Amount_0_keeps_sixteen_bits_exactly_in_every_layout(string extension)
    {
        for (int bands = 1; bands <= 4; bands++)
        {
            foreach ((int width, int orientation) in (ValueTuple<int, int>[])[(1, 1), (3, 2), (67, 3), (300, 6), (5, 7)])
            {
                Image deep = Image.NewFromMemoryCopy<byte>(PhoneFile.Random(width * 19 * bands * 2), width * 2, 19, bands, BandFormat.Uchar);
                deep = (deep.Crop(0, 0, width, 19) * 256 + deep.Crop(width, 0, width, 19)).Cast(BandFormat.Ushort).Copy(interpretation: bands < 3 ? Interpretation.Grey16 : Interpretation.Rgb16)
                    .Mutate(image => image.Set(GValue.GIntType, "orientation", orientation));

                Assert.Empty(PassThrough(Put($"in{extension}", deep.WriteToBuffer(extension)), $"out{extension}").Error);

                Pictures.AssertSame(deep.Autorot(), Open($"out{extension}"));
            }
        }
    }

    [Theory]
    [InlineData("out.png", 1500)]
    [InlineData("out.tif", 1500)]
    [InlineData("out.avif", 300)]
    [InlineData("out.webp", 40)]
    [InlineData("out.jpg", 40)]
    public void A_lifted_ramp_is_rounded_only_at_the_end(string output, int leastLevels)
    {
        Assert.InRange(Levels(output), leastLevels, ushort.MaxValue);
        Assert.InRange(Levels("eight.png", "--depth", "8"), 2, leastLevels - 1);

        int Levels(string name, params string[] options)
        {
            Assert.Empty(Run(["pnae", Put("in.png", Ramp.PngsaveBuffer()), "-o", At(name), "--noise-reduction", "0", .. options]).Succeeded().Error);
            return Open(name)[0].Cast(BandFormat.Ushort).WriteToMemory<ushort>().Distinct().Count();
        }
    }

    [Fact]
    public void Depth_8_rounds_what_is_stored_and_depth_16_widens_it()
    {
        Image deep = Image.NewFromMemoryCopy<ushort>([0, 128, 129, 257, 32896, 65406, 65407, 65535], 8, 1, 1, BandFormat.Ushort).Copy(interpretation: Interpretation.Grey16);
        Assert.Empty(PassThrough(Put("in.png", deep.PngsaveBuffer()), "out.png", "--depth", "8").Error);
        Assert.Equal([0, 0, 1, 1, 128, 254, 255, 255], Open("out.png").WriteToMemory<byte>());

        PassThrough(Put("float.tif", (Pictures.Dark() / 255).TiffsaveBuffer()), "out.png", "--depth", "8");
        Pictures.AssertSame(Pictures.Dark(), Open("out.png"));

        PassThrough(Put("in.png"), "out.tif", "--depth", "16");
        Pictures.AssertSame(Pictures.Dark() * 257, Open("out.tif"));
    }

    [Fact]
    public void Compare_and_measure_treat_a_deep_copy_like_the_photo()
    {
        (string plain, string deep) = (Put("plain.png"), Put("deep.png", (Pictures.Dark() * 257).Cast(BandFormat.Ushort).Copy(interpretation: Interpretation.Rgb16).PngsaveBuffer()));
        Assert.Equal(Figures(plain, plain), Figures(deep, plain));
        Assert.Equal(Figures(plain, plain), Figures(plain, deep));

        Assert.Empty(Run("compare", plain, "-o", At("a.png"), "--preset", "paper").Succeeded().Error + Run("compare", deep, "-o", At("b.png"), "--preset", "paper").Succeeded().Error);
        Assert.InRange((Open("a.png") - Open("b.png")).Abs().Avg(), 0, 0.5);

        static string Figures(string image, string reference) => Run("measure", image, "--reference", reference, "--json").Succeeded().Output.Split("\"average\"")[1];
    }
}
