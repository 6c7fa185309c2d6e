using System.Numerics;
using System.Text.Json;
using Enhance.Core.Algorithms.Judgement;

namespace Enhance.Core.Tests;

[Trait(Categories.Name, Categories.Kernel)]
public class JudgementTests
{
    /// <summary>training/export.py writes the file together with the weights.</summary>
    [Fact]
    public void The_network_gives_the_trainers_outputs()
    {
        using JsonDocument file = JsonDocument.Parse(File.ReadAllText(Repository.File("tests", "Enhance.Core.Tests", "Accuracy", "TrainerOutputs.json")));

        Assert.Equal(8, file.RootElement.GetArrayLength());
        Assert.All(file.RootElement.EnumerateArray(), probe =>
        {
            int Given(string name) => probe.GetProperty(name).GetInt32();
            void Check(string name, double tolerance, params float[] actual)
            {
                JsonElement expected = probe.GetProperty(name);
                double[] values = expected.ValueKind == JsonValueKind.Array ? expected.Deserialize<double[]>()! : [expected.GetDouble()];
                Assert.Equal(values.Length, actual.Length);
                Expect.AtMost(tolerance, values.Zip(actual).Max(pair => Math.Abs(pair.First - pair.Second)), name);
            }

            Verdict verdict = Verdict.On(new Features(Probe(Given("low"), Given("span"), Given("tint"), Given("hidden"), Given("most"))));

            Look look = verdict.Correction;
            Check("doubt", 5e-4, verdict.Doubt);
            Check("white", 1e-5, look.White);
            Check("exposure", 1e-3, look.Exposure);
            Check("curve", 2e-3, [.. look.Curve]);
            Check("shadows", 5e-4, look.Shadows);
            Check("highlights", 5e-4, look.Highlights);
            Check("saturation", 5e-4, look.Saturation);
            Check("roll_off", 5e-4, look.ColourRollOff);
            Check("colour_loss", 5e-4, look.ColourLoss);
            Check("black", 1e-5, look.Black.X, look.Black.Y, look.Black.Z);
            Check("cast", 1e-4, look.Cast.X, look.Cast.Y, look.Cast.Z);
        });
    }

    [Fact]
    public void The_weights_take_at_most_500_kilobytes()
    {
        using Stream weights = typeof(Methods).Assembly.GetManifestResourceStream("Weights.bin")!;

        Assert.InRange(weights.Length, 1, 500_000);
    }

    private static Vector4[] Probe(int low, int span, int tint, int hidden, int most) =>
    [
        .. Enumerable.Range(0, Features.Side * Features.Side).Select(i =>
        {
            (int y, int x) = Math.DivRem(i, Features.Side);
            float Channel(int channel) => Math.Min(low + (x * x / 16 + 3 * y + x * y % 23) % 256 * span / 255 + tint * ((x / 8 + y / 16 + channel) % 3), most) / 255f;
            return x < hidden ? default : new Vector4(Channel(0), Channel(1), Channel(2), 1);
        }),
    ];
}
