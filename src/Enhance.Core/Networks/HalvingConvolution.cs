namespace Enhance.Core.Networks;

/// <summary>3 x 3 at every second cell of a small square, with zeros outside, and no negative results. Channels vary fastest.</summary>
/// <remarks>The outputs are a multiple of 16, and the side one of 8.</remarks>
internal sealed unsafe class HalvingConvolution(WeightFile file, string name, int inputs, int outputs)
{
    private readonly float[] weights = file.Take($"{name}.weight", 3, 3, inputs, outputs), bias = file.Take($"{name}.bias", outputs);

    [MethodImpl(HotLoop)]
    public float[] Run(float[] cells, int side)
    {
        // One cell of zeros above and to the left is all that a stride of two reaches.
        int pitch = (side + 1) * inputs, half = side / 2;
        float[] padded = new float[(side + 1) * pitch], result = new float[half * half * outputs];
        for (int y = 0; y < side; y++) cells.AsSpan(y * side * inputs, side * inputs).CopyTo(padded.AsSpan((y + 1) * pitch + inputs));

        fixed (float* taps = weights, biases = bias, from = padded, to = result)
        {
            for (int cell = 0; cell < half * half; cell += 4)
            {
                float* window = from + 2 * (cell / half * pitch + cell % half * inputs);
                for (int first = 0; first < outputs; first += Floats.Count)
                    FourCells(window, pitch, taps + first, Floats.Load(biases + first), to + cell * outputs + first);
            }
        }

        return result;
    }

    /// <summary>Neighbours in a row share each load of weights. Unfused, so that every processor gets the same bits.</summary>
    [MethodImpl(Inline)]
    private void FourCells(float* window, int pitch, float* taps, Floats start, float* to)
    {
        Floats a = start, b = start, c = start, d = start;
        nint next = 2 * inputs, step = outputs;
        for (int row = 0; row < 3; row++, window += pitch)
        {
            for (float* input = window, end = window + 3 * inputs; input < end; input++, taps += step)
            {
                Floats weight = Floats.Load(taps);
                a += weight * input[0];
                b += weight * input[next];
                c += weight * input[2 * next];
                d += weight * input[3 * next];
            }
        }

        Max(a, 0f).Store(to);
        Max(b, 0f).Store(to + step);
        Max(c, 0f).Store(to + 2 * step);
        Max(d, 0f).Store(to + 3 * step);
    }
}
