using System.Runtime.CompilerServices;
using Enhance.Core.Simd;
using static Enhance.Core.Simd.Lanes;

namespace Enhance.Benchmarks;

/// <summary>The most multiply-adds that all cores can do at the core's vector width, with nothing but registers.</summary>
internal static class ProcessorPeak
{
    private const int Steps = 50_000_000, Chains = 12, Tries = 5;

    public static double BillionsPerSecond()
    {
        int cores = Environment.ProcessorCount;
        float[] sums = new float[cores];
        double best = Enumerable.Range(0, Tries).Min(_ => Timing.Once(() => Parallel.For(0, cores, core => sums[core] = Spin(core + 1))));
        return (double)cores * Steps * Chains * Floats.Count / best / 1e6;
    }

    [MethodImpl(HotLoop)]
    private static float Spin(float seed)
    {
        Floats x = All(seed), a = x, b = a + x, c = b + x, d = c + x, e = d + x, f = e + x;
        Floats g = f + x, h = g + x, i = h + x, j = i + x, k = j + x, l = k + x;
        for (int step = 0; step < Steps; step++)
        {
            a = MulAdd(x, x, a);
            b = MulAdd(x, x, b);
            c = MulAdd(x, x, c);
            d = MulAdd(x, x, d);
            e = MulAdd(x, x, e);
            f = MulAdd(x, x, f);
            g = MulAdd(x, x, g);
            h = MulAdd(x, x, h);
            i = MulAdd(x, x, i);
            j = MulAdd(x, x, j);
            k = MulAdd(x, x, k);
            l = MulAdd(x, x, l);
        }

        return (a + b + c + d + e + f + g + h + i + j + k + l)[0];
    }
}
