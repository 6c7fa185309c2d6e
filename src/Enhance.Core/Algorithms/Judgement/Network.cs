using System.Runtime.InteropServices;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The layers of training/common/network.py, with the weights that it exported.</summary>
internal sealed class Network(string resource, int[] channels, int[] hidden, int outputCount)
{
    private readonly float[] allWeights = Load(resource);

    /// <summary>The mean of the outputs for the picture and its mirror image, so that both get the same look.</summary>
    public float[] Run(Features features)
    {
        float[] outputs = Forward(features.Planes.Values, features.Summary), other = Forward(features.Planes.Mirrored(), features.Summary);
        for (int i = 0; i < outputs.Length; i++) outputs[i] = (outputs[i] + other[i]) / 2;
        return outputs;
    }

    private float[] Forward(float[] cells, float[] summary)
    {
        ReadOnlySpan<float> weights = allWeights;
        for (int layer = 0, side = FeaturePlanes.Side; layer < channels.Length; layer++, side /= 2)
            cells = Layers.Convolve(cells, side, layer == 0 ? FeaturePlanes.Count : channels[layer - 1], channels[layer], ref weights);

        float[] values = [.. Layers.Pool(cells, channels[^1]), .. summary];
        foreach (int count in hidden) values = Layers.Connect(values, count, floor: 0, ref weights);
        return Layers.Connect(values, outputCount, float.MinValue, ref weights);
    }

    private static float[] Load(string resource)
    {
        using Stream stream = typeof(Network).Assembly.GetManifestResourceStream(resource)!;
        float[] weights = new float[stream.Length / sizeof(float)];
        stream.ReadExactly(MemoryMarshal.AsBytes(weights.AsSpan()));
        return weights;
    }
}
