using System.Numerics;
using BenchmarkDotNet.Attributes;
using Enhance.Core.Simd;

namespace Enhance.Benchmarks;

/// <summary>The core's short polynomials beside the runtime's functions, which are far slower on .NET 9 than on 10. Times are per value.</summary>
public class MathKernels
{
    private const int Values = 4096;
    private const float Power = 0.4f;

    private readonly float[] levels = [.. Enumerable.Range(1, Values).Select(i => (float)i / Values)];

    [Benchmark(OperationsPerInvoke = Values)]
    public float CorePower()
    {
        Floats sum = Floats.Zero;
        for (int i = 0; i < Values; i += Floats.Count) sum += Elementary.Pow(Floats.Load(levels.AsSpan(i)), new Floats(Power));
        return sum[0];
    }

    [Benchmark(OperationsPerInvoke = Values, Baseline = true)]
    public float RuntimePower()
    {
        Vector<float> sum = default;
        for (int i = 0; i < Values; i += Vector<float>.Count) sum += Vector.Exp(Power * Vector.Log(new Vector<float>(levels, i)));
        return sum[0];
    }
}
