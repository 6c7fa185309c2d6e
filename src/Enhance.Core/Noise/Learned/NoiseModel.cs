using Enhance.Core.Networks;

namespace Enhance.Core.Noise.Learned;

/// <summary>The two networks of training/noise/network.py, loaded when they are first needed.</summary>
internal sealed record NoiseModel(NoiseGauge Gauge, RemoverNetwork Remover)
{
    public const string Resource = "Noise.safetensors";

    private static readonly Lazy<NoiseModel> Loaded = new(() =>
        WeightFile.Read(WeightFile.Embedded(Resource), file => new NoiseModel(new NoiseGauge(file), new RemoverNetwork(file))));

    public static NoiseModel Shipped => Loaded.Value;
}
