namespace Enhance.Core.Algorithms.Judgement;

/// <summary>A network's arithmetic. Each layer takes its weights, then its biases, from the front of those that are left.</summary>
internal static unsafe class Layers
{
    private const float PoolFloor = 1e-3f;

    /// <summary>3x3 at every second cell, with zeros outside, and no negative results. Channels vary fastest; the outputs' are a multiple of 16.</summary>
    [MethodImpl(HotLoop)]
    public static float[] Convolve(float[] cells, int side, int inputs, int outputs, ref ReadOnlySpan<float> rest)
    {
        // One cell of zeros above and to the left is all that a stride of two reaches.
        int pitch = (side + 1) * inputs, half = side / 2;
        float[] padded = new float[(side + 1) * pitch], result = new float[half * half * outputs];
        for (int y = 0; y < side; y++) cells.AsSpan(y * side * inputs, side * inputs).CopyTo(padded.AsSpan((y + 1) * pitch + inputs));

        fixed (float* weights = Take(9 * inputs * outputs, ref rest), biases = Take(outputs, ref rest), from = padded, to = result)
        {
            for (int cell = 0; cell < half * half; cell += 4)
            {
                float* window = from + 2 * (cell / half * pitch + cell % half * inputs);
                for (int first = 0; first < outputs; first += Vector<float>.Count)
                    FourCells(window, pitch, inputs, weights + first, *(Vector<float>*)(biases + first), to + cell * outputs + first, outputs);
            }
        }

        return result;
    }

    /// <summary>Each channel's mean, then each one's root mean square.</summary>
    public static float[] Pool(float[] cells, int channels)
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

    [MethodImpl(HotLoop)]
    public static float[] Connect(float[] inputs, int outputs, float floor, ref ReadOnlySpan<float> rest)
    {
        ReadOnlySpan<float> weights = Take(inputs.Length * outputs, ref rest);
        float[] sums = Take(outputs, ref rest).ToArray();
        for (int i = 0; i < inputs.Length; i++)
        {
            ReadOnlySpan<float> row = weights.Slice(i * outputs, outputs);
            int j = 0;
            for (; j + Vector<float>.Count <= outputs; j += Vector<float>.Count)
                (new Vector<float>(sums, j) + new Vector<float>(row[j..]) * inputs[i]).CopyTo(sums, j);
            for (; j < outputs; j++) sums[j] += inputs[i] * row[j];
        }

        for (int j = 0; j < sums.Length; j++) sums[j] = Math.Max(sums[j], floor);
        return sums;
    }

    /// <summary>Neighbours in a row share each load of weights. No fused multiply-add, so that every processor gets the same bits.</summary>
    [MethodImpl(Inline)]
    private static void FourCells(float* window, int pitch, int inputs, float* weights, Vector<float> bias, float* to, int outputs)
    {
        Vector<float> a = bias, b = bias, c = bias, d = bias;
        nint next = 2 * inputs;
        for (int row = 0; row < 3; row++, window += pitch)
        {
            for (float* input = window, end = window + 3 * inputs; input < end; input++, weights += outputs)
            {
                Vector<float> weight = *(Vector<float>*)weights;
                a += weight * input[0];
                b += weight * input[next];
                c += weight * input[2 * next];
                d += weight * input[3 * next];
            }
        }

        *(Vector<float>*)to = Vector.MaxNative(a, default);
        *(Vector<float>*)(to + outputs) = Vector.MaxNative(b, default);
        *(Vector<float>*)(to + 2 * outputs) = Vector.MaxNative(c, default);
        *(Vector<float>*)(to + 3 * outputs) = Vector.MaxNative(d, default);
    }

    private static ReadOnlySpan<float> Take(int count, ref ReadOnlySpan<float> rest)
    {
        ReadOnlySpan<float> taken = rest[..count];
        rest = rest[count..];
        return taken;
    }
}
