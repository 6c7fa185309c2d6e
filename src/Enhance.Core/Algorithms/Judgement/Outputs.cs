namespace Enhance.Core.Algorithms.Judgement;

/// <summary>Hands a network's outputs out in their order.</summary>
internal sealed class Outputs(float[] values)
{
    private int taken;

    public static float Largest(Vector3 values) => Math.Max(Math.Max(values.X, values.Y), values.Z);

    public static float Sigmoid(float x) => 1 / (1 + MathF.Exp(-x));

    public static float Bounded(float x) => MathF.Tanh(x / 2);

    public float Next() => values[taken++];

    public Vector3 Three(Func<float, float> read) => new(read(Next()), read(Next()), read(Next()));
}
