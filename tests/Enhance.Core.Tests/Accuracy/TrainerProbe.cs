using System.Numerics;
using System.Text.Json;
using Enhance.Core.Algorithms.Judgement;

namespace Enhance.Core.Tests;

/// <summary>
/// A generated picture, and what the trainer makes of it. training/looks/export.py writes the file together with the weights.
/// </summary>
internal sealed class TrainerProbe(JsonElement probe)
{
    public static TrainerProbe[] All { get; } = Load("TrainerOutputs.json");

    public Picture Picture => new(Features.Side, Features.Side, (x, y) =>
    {
        int Channel(int channel)
        {
            int ramp = (x * x / 16 + 3 * y + x * y % 23) % 256 * Given("span") / 255;
            int level = Given("low") + ramp + Given("tint") * ((x / 8 + y / 16 + channel) % 3);
            return Math.Min(channel == 0 ? level * Given("red") / 100 : level, Given("most"));
        }

        return Pixel.Rgb(Channel(0), Channel(1), Channel(2));
    });

    /// <summary>The picture with its first columns given no weight.</summary>
    public Vector4[] Cells =>
    [
        .. Picture.Pixels.Select((pixel, i) =>
            i % Features.Side < Given("hidden") ? default : new Vector4(pixel.R, pixel.G, pixel.B, 255) / 255),
    ];

    public int Given(string name) => probe.GetProperty(name).GetInt32();

    public double[] Expected(string name) => probe.GetProperty(name) is { ValueKind: JsonValueKind.Array } values
        ? values.Deserialize<double[]>()!
        : [probe.GetProperty(name).GetDouble()];

    private static TrainerProbe[] Load(string name) =>
    [
        .. JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(Repository.File("tests", "Enhance.Core.Tests", "Accuracy", name)))!
            .Select(probe => new TrainerProbe(probe)),
    ];
}
