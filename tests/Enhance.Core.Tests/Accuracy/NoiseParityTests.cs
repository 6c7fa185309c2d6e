using System.Text.Json;
using Enhance.Core.Engine;
using Enhance.Core.Noise.Learned;

namespace Enhance.Core.Tests.Accuracy;

/// <summary>
/// The gauge and the remover must give what the trainer's give. training/noise/export.py writes the file with the weights.
/// </summary>
[Trait(Categories.Name, Categories.Kernel)]
public class NoiseParityTests
{
    private static readonly Probe[] Probes = JsonSerializer.Deserialize<Probe[]>(
        File.ReadAllText(Repository.File("tests", "Enhance.Core.Tests", "Accuracy", "NoiseTrainerOutputs.json")),
        JsonSerializerOptions.Web)!;

    public static TheoryData<int> Indices => [.. Enumerable.Range(0, Probes.Length)];

    [Theory]
    [MemberData(nameof(Indices))]
    public unsafe void The_levels_and_the_removed_noise_are_the_trainers(int index)
    {
        Probe probe = Probes[index];
        using var canvas = new Canvas(probe.Picture());
        using var blocks = new BlockPool(typeof(NoiseParityTests));
        using var arena = new ScratchArena(TileCleaner.Scratch);
        NoiseReading reading = NoiseReading.Take(new Scene(canvas.View, new Selection(canvas.View.Bounds), blocks, default))!;
        ColourGrid picture = ColourGrid.New(arena, probe.Side, probe.Side);
        TileReader.Read(canvas.View, canvas.View.Bounds, picture);
        RemoverNetwork network = NoiseModel.Shipped.Remover;

        ColourGrid noise = network.Run(picture, network.TablesFor(reading), strength: 1, arena, default);

        Assert.Equal(
            probe.Levels, reading.Tones.Select(tone => 255.0 * tone.Level), (expected, actual) => Math.Abs(actual / expected - 1) < 0.002);
        Assert.Equal(probe.Side - 2 * probe.Reach, noise.Width);
        List<double> removed = [];
        for (int i = 0; i < noise.Width * noise.Height; i += probe.Step)
        {
            (int y, int x) = Math.DivRem(i, noise.Width);
            (double luma, double cb, double cr) = (255 * noise.Luma.Row(y)[x], 255 * noise.Cb.Row(y)[x], 255 * noise.Cr.Row(y)[x]);
            removed.AddRange([luma + 1.402 * cr, luma - 0.344136 * cb - 0.714136 * cr, luma + 1.772 * cb]);
        }

        Expect.AtLeast(1, probe.Removed.Average(Math.Abs), "The probe must have noise to remove.");
        Assert.Equal(probe.Removed, removed, (expected, actual) => Math.Abs(actual - expected) < 0.02);
    }

    private sealed record Probe(int Low, int Span, int Noise, int Side, int Reach, int Step, double[] Levels, double[] Removed)
    {
        public Picture Picture() => new(Side, Side, (x, y) => Pixel.Rgb(Level(x, y, 0), Level(x, y, 1), Level(x, y, 2)));

        private long Level(int x, int y, int channel)
        {
            long place = ((y * Side + x) * 3L + channel + 1) * 40503 % 65521;
            return Low + (x + y / 2 + 40 * ((x / 37 + y / 29 + channel) % 2)) * Span / 255 + place * place % 65521 % Noise;
        }
    }
}
