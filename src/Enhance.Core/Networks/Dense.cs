namespace Enhance.Core.Networks;

/// <summary>A fully connected layer, for one list of numbers at a time.</summary>
internal sealed class Dense(WeightFile file, string name, int inputs, int outputs)
{
    private readonly float[] weights = file.Take($"{name}.weight", inputs, outputs), bias = file.Take($"{name}.bias", outputs);

    /// <summary>A floor of 0 makes it a rectifier.</summary>
    [MethodImpl(HotLoop)]
    public void Run(ReadOnlySpan<float> from, Span<float> to, float floor = float.MinValue)
    {
        int output = 0;
        for (; output + Floats.Count <= outputs; output += Floats.Count)
        {
            Floats sum = Floats.Load(bias.AsSpan(output));
            for (int input = 0; input < inputs; input++)
                sum = MulAdd(Floats.Load(weights.AsSpan(input * outputs + output)), from[input], sum);
            Max(sum, floor).CopyTo(to[output..]);
        }

        for (; output < outputs; output++)
        {
            float sum = bias[output];
            for (int input = 0; input < inputs; input++) sum += weights[input * outputs + output] * from[input];
            to[output] = Math.Max(sum, floor);
        }
    }
}
