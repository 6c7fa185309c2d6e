using System.Text.Json;

namespace Enhance.Cli.Tests;

public sealed class MeasureCommandTests : CliTest
{
    [Fact]
    public void The_table_has_a_row_for_each_image_and_their_average()
    {
        string dark = Flat("a.png", 0), light = Flat("b.png", 255);
        string expected = $"""
             Mean  Deviation  EMEE  Entropy  Contrast  EMEC  Optimal  File
              0.0        0.0  0.00    0.000     0.000  0.00       no  {dark}
            255.0        0.0  0.00    0.000     0.000  0.00       no  {light}
            127.5        0.0  0.00    0.000     0.000  0.00      0/2  (average)

            """;
        Assert.Equal(new Outcome(0, expected.ReplaceLineEndings(), ""), Run("measure", dark, light));
    }

    [Fact]
    public void Json_pairs_each_image_with_its_namesake_whatever_the_extension()
    {
        Flat("new/a.png", 0);
        Flat("new/day/b.png", 100);
        Flat("old/a.png", 255);
        Flat("old/day/b.tif", 100);

        JsonElement json = Json(Run("measure", At("new"), "-r", "--reference", At("old"), "--json").Succeeded());

        JsonElement second = json.GetProperty("images")[1];
        Assert.Equal(
            ["file", "reference", "width", "height", "mean", "regionalDeviation", "emee", "entropy", "localContrast", "emec", "entropyDifference", "psnr", "ssim", "visuallyOptimal"],
            second.EnumerateObject().Select(property => property.Name));
        Assert.Equal(At("old/day/b.tif"), second.GetProperty("reference").GetString());
        Assert.Equal((0 + 50) / 2, json.GetProperty("average").GetProperty("psnr").GetDouble());
    }

    [Fact]
    public void The_entropy_difference_is_absolute_and_a_missing_figure_is_null()
    {
        string twoLevels = Put("two.png", Image.NewFromMemoryCopy<byte>([0, 9], 2, 1, 1, Enums.BandFormat.Uchar).PngsaveBuffer());
        JsonElement image = Json(Run("measure", Put("one.png", Image.Black(2, 1).PngsaveBuffer()), "--reference", twoLevels, "--json")).GetProperty("images")[0];
        Assert.Equal(Math.Log(2), image.GetProperty("entropyDifference").GetDouble(), 1e-12);
        Assert.Equal(JsonValueKind.Null, image.GetProperty("ssim").ValueKind);
    }

    [Fact]
    public void A_bad_pair_gets_one_line_and_the_rest_are_measured()
    {
        foreach (string name in (string[])["new/good.png", "old/good.png", "new/alone.png", "new/broken.png", "new/resized.png"]) Flat(name, 9);
        Put("old/broken.png", []);
        Put("old/resized.png");

        Outcome outcome = Run("measure", At("new"), "--reference", At("old"), "--json");

        Assert.Equal((1, 1), (outcome.ExitCode, Json(outcome).GetProperty("images").GetArrayLength()));
        Assert.Collection(
            outcome.ErrorLines,
            line => Assert.Contains("alone.png: there is no reference", line, StringComparison.Ordinal),
            line => Assert.EndsWith($"reference {At("old/broken.png")}: the file is empty", line, StringComparison.Ordinal),
            line => Assert.EndsWith("it is 16x16, but its reference is 37x23", line, StringComparison.Ordinal));
        Run("measure", At("new"), "--reference", At("nowhere")).Said(2, "does not exist");
    }

    private static JsonElement Json(Outcome outcome) => JsonSerializer.Deserialize<JsonElement>(outcome.Output);

    private string Flat(string name, int level) => Put(name, Pictures.Noise(16, 16, 3).NewFromImage(level, level, level).WriteToBuffer(Path.GetExtension(name)));
}
