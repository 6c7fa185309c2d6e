using System.Numerics;
using BenchmarkDotNet.Attributes;
using Enhance.Core.Engine;

namespace Enhance.Benchmarks;

/// <summary>The core's short polynomials beside the runtime's functions, which are far slower on .NET 9 than on 10. Times are per value.</summary>
public class MathKernels
{
    private const int Values = 4096;

    private readonly Vector<float> power = new(0.4f);
    private readonly Vector<float>[] levels =
        [.. Enumerable.Range(0, Values / Vector<float>.Count).Select(i => Vector.CreateSequence(i * Vector<float>.Count + 1f, 1f) / Values)];

    [Benchmark(OperationsPerInvoke = Values)]
    public Vector<float> CorePower()
    {
        Vector<float> sum = default;
        foreach (Vector<float> level in levels) sum += Lanes.Pow(level, power);
        return sum;
    }

    [Benchmark(OperationsPerInvoke = Values, Baseline = true)]
    public Vector<float> RuntimePower()
    {
        Vector<float> sum = default;
        foreach (Vector<float> level in levels) sum += Vector.Exp(power * Vector.Log(level));
        return sum;
    }
}
