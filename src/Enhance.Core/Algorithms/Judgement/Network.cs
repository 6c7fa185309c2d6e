using System.Runtime.InteropServices;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The layers of training/network.py, with the weights that it exported.</summary>
internal static class Network
{
    public const int Outputs = 40;

    private static readonly int[] Channels = [Features.PlaneCount, 16, 48, 64], Hidden = [256, 128];

    private static readonly float[] Weights = Load();

    /// <summary>The mean of the outputs for the picture and its mirror image, so that both get the same look.</summary>
    public static float[] Run(Features features)
    {
        float[] outputs = Forward(features.Planes(mirrored: false), features.Summary), other = Forward(features.Planes(mirrored: true), features.Summary);
        for (int i = 0; i < outputs.Length; i++) outputs[i] = (outputs[i] + other[i]) / 2;
        return outputs;
    }

    private static float[] Forward(float[] cells, float[] summary)
    {
        ReadOnlySpan<float> weights = Weights;
        for (int layer = 1, side = Features.PlaneSide; layer < Channels.Length; layer++, side /= 2)
            cells = Layers.Convolve(cells, side, Channels[layer - 1], Channels[layer], ref weights);

        float[] values = [.. Layers.Pool(cells, Channels[^1]), .. summary];
        foreach (int count in Hidden) values = Layers.Connect(values, count, floor: 0, ref weights);
        return Layers.Connect(values, Outputs, float.MinValue, ref weights);
    }

    private static float[] Load()
    {
        using Stream stream = typeof(Network).Assembly.GetManifestResourceStream("Weights.bin")!;
        float[] weights = new float[stream.Length / sizeof(float)];
        stream.ReadExactly(MemoryMarshal.AsBytes(weights.AsSpan()));
        return weights;
    }
}
