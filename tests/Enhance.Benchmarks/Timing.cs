using System.Diagnostics;
using System.Runtime.InteropServices;
using Enhance.Core.Simd;

namespace Enhance.Benchmarks;

/// <summary>All times are in milliseconds.</summary>
internal static class Timing
{
    private const int WarmUpRounds = 2;

    public static string Machine =>
        $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.ProcessArchitecture}, {Environment.ProcessorCount} cores, {Floats.Count * 32}-bit vectors";

    public static double Once(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    /// <summary>The median time of each job. The jobs take turns, so that a disturbance falls on all of them alike.</summary>
    public static double[] Interleaved(int rounds, params IReadOnlyList<Action> jobs)
    {
        List<double>[] times = [.. jobs.Select(_ => new List<double>())];
        for (int round = 0; round < WarmUpRounds + rounds; round++)
        {
            for (int job = 0; job < jobs.Count; job++) times[job].Add(Once(jobs[job]));
        }

        return [.. times.Select(job => Median(job.Skip(WarmUpRounds)))];
    }

    public static double Median(int rounds, Func<double> measure) => Median(Enumerable.Range(0, rounds).Select(_ => measure()));

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }
}
