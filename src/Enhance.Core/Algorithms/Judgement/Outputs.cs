namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The network's outputs, by name.</summary>
internal sealed class Outputs(Dictionary<string, float[]> values)
{
    public float this[string name, int index = 0] => values[name][index];

    public static float Largest(Vector3 values) => Math.Max(Math.Max(values.X, values.Y), values.Z);

    public static float Sigmoid(float x) => 1 / (1 + MathF.Exp(-x));

    public static float Bounded(float x) => MathF.Tanh(x / 2);

    public static Vector3 AboutMean(Vector3 values) => values - new Vector3((values.X + values.Y + values.Z) / 3);

    public Vector3 Three(string name, Func<float, float> read) => new(read(this[name]), read(this[name, 1]), read(this[name, 2]));
}
