using static NetVips.Enums;

namespace Enhance.Cli.Tests;

public sealed class SharedFormatTests : CliTest
{
    [SharedFact]
    public void Every_file_keeps_its_pixels_channels_and_profile()
    {
        string[] inputs = [.. Directory.GetFiles(Repository.Shared("formats"), "*", SearchOption.AllDirectories).Where(file => Path.GetExtension(file) is ".png" or ".jpg")];
        Assert.InRange(inputs.Length, 150, int.MaxValue);
        Assert.All(inputs, input =>
        {
            Outcome outcome = PassThrough(input, "out.png");
            using Image original = Pictures.Open(input), result = Open("out.png");
            Assert.Empty(outcome.Error);
            if (original.Interpretation == Interpretation.Cmyk)
            {
                Assert.Equal((3, Interpretation.Srgb), (result.Bands, result.Interpretation));
                return;
            }

            Pictures.AssertSame(original.Autorot(), result);
            if (original.Contains("icc-profile-data")) Assert.Equal(original.Blob("icc-profile-data"), result.Blob("icc-profile-data"));
        });
    }

    [SharedFact]
    public void Every_file_can_be_enhanced_into_its_own_format() =>
        Assert.Empty(Run("pnae", Repository.Shared("formats"), "-r", "-o", At("out")).Succeeded().Error);
}
