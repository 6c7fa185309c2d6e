using System.Diagnostics;
using Enhance.Core.Engine;

namespace Enhance.Benchmarks.Limits;

/// <summary>How soon cancelled work stops, beside the time that one thread takes for a band across the image.</summary>
internal static class CancellationDelay
{
    private const int BandRows = Block.Height;

    /// <summary>Cancels at moments from early analysis to late rendering, and reports the slowest stop.</summary>
    public static Figure[] Measure(Trial trial)
    {
        Workload workload = trial.Workload;
        using Analysis analysis = trial.Method.CreateAnalysis();
        Renderer renderer = analysis.CreateRenderer(workload.Source, trial.Defaults);
        double[] times = Timing.Interleaved(trial.Rounds, trial.Apply, () => workload.Render(renderer, new(0, workload.Source.Height / 2, workload.Source.Width, BandRows)));

        // A process's first exception loads the code that throws it.
        TimeToStop(trial, 0);
        double[] moments = [0.01, 0.05, 0.1, 0.2, 0.4, 0.6];
        (double delay, double moment) = moments.Max(moment => (Timing.Median(trial.Rounds, () => TimeToStop(trial, moment * times[0])), moment));
        return [Figure.AtMost($"time to stop / a band of {BandRows} rows", delay / times[1], 1, $"{delay:F2} ms, at {moment:0%} of the work")];
    }

    private static double TimeToStop(Trial trial, double cancelAfter)
    {
        using var cancellation = new CancellationTokenSource();
        long cancelled = 0;
        var user = new Thread(() =>
        {
            Thread.Sleep(TimeSpan.FromMilliseconds(cancelAfter));
            cancelled = Stopwatch.GetTimestamp();
            cancellation.Cancel();
        });
        user.Start();
        try
        {
            trial.Workload.Apply(trial.Defaults, cancellation.Token);
        }
        catch (OperationCanceledException)
        {
            // The usual way to stop. Running on to the end instead shows as a long delay.
        }

        long stopped = Stopwatch.GetTimestamp();
        user.Join();
        return Math.Max(0, Stopwatch.GetElapsedTime(cancelled, stopped).TotalMilliseconds);
    }
}
