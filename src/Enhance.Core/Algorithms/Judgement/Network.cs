using Enhance.Core.Networks;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The layers of training/looks/network.py, with the weights that it exported. Auto Enhance and Fix Color Cast share it.</summary>
internal sealed class Network
{
    public const string Resource = "Looks.safetensors";

    private const float PoolFloor = 1e-3f;

    private static readonly int[] Channels = [FeaturePlanes.Count, 32, 48, 64];
    private static readonly int[] Widths = [2 * Channels[^1] + Features.SummaryLength, 256, 160];

    private static readonly (string Name, int Count)[] Heads =
    [
        ("photo", 1), ("exposure", 1), ("slopes", Look.Knots - 1), ("veil", 2), ("black", 3), ("gain", 1), ("trust", 4), ("tint", 3),
        ("middle", 3), ("rebuilt", 3), ("detail", 3), ("colour", 3), ("warm", 1), ("toe", 1), ("room", 1),
        ("cast.trust", 5), ("cast.tint", 3), ("cast.veil", 1), ("cast.black", 3), ("cast.middle", 3), ("cast.rebuilt", 3),
        ("cast.colour", 1), ("cast.stretch", 3),
    ];

    private static readonly Lazy<Network> Loaded = new(() => WeightFile.Read(WeightFile.Embedded(Resource), file => new Network(file)));

    private readonly HalvingConvolution[] convolutions = new HalvingConvolution[Channels.Length - 1];
    private readonly Dense[] hidden = new Dense[Widths.Length - 1], heads = new Dense[Heads.Length];

    private Network(WeightFile file)
    {
        for (int i = 0; i < convolutions.Length; i++) convolutions[i] = new(file, $"convolution{i}", Channels[i], Channels[i + 1]);
        for (int i = 0; i < hidden.Length; i++) hidden[i] = new(file, $"hidden{i}", Widths[i], Widths[i + 1]);
        for (int i = 0; i < heads.Length; i++) heads[i] = new(file, Heads[i].Name, Widths[^1], Heads[i].Count);
    }

    public static Network Shipped => Loaded.Value;

    /// <summary>The mean of the outputs for the picture and its mirror image, so that both get the same look.</summary>
    public Outputs Run(Features features)
    {
        float[] last = LastHidden(features.Planes.Values, features.Summary);
        float[] mirrored = LastHidden(features.Planes.Mirrored(), features.Summary);
        for (int i = 0; i < last.Length; i++) last[i] = (last[i] + mirrored[i]) / 2;
        Dictionary<string, float[]> outputs = [];
        for (int i = 0; i < heads.Length; i++) heads[i].Run(last, outputs[Heads[i].Name] = new float[Heads[i].Count]);
        return new Outputs(outputs);
    }

    /// <summary>Each channel's mean, then each one's root mean square.</summary>
    private static float[] Pool(float[] cells, int channels)
    {
        float[] pooled = new float[2 * channels];
        for (int i = 0; i < cells.Length; i++)
        {
            pooled[i % channels] += cells[i] * channels / cells.Length;
            pooled[channels + i % channels] += cells[i] * cells[i] * channels / cells.Length;
        }

        for (int i = channels; i < pooled.Length; i++) pooled[i] = MathF.Sqrt(pooled[i] + PoolFloor);
        return pooled;
    }

    private float[] LastHidden(float[] cells, float[] summary)
    {
        for (int i = 0; i < convolutions.Length; i++) cells = convolutions[i].Run(cells, FeaturePlanes.Side >> i);
        float[] values = [.. Pool(cells, Channels[^1]), .. summary];
        for (int i = 0; i < hidden.Length; i++)
        {
            float[] next = new float[Widths[i + 1]];
            hidden[i].Run(values, next, floor: 0);
            values = next;
        }

        return values;
    }
}
