using System.Diagnostics;

namespace Enhance.Benchmarks.Limits;

/// <summary>How soon the preview reacts.</summary>
internal static class Responsiveness
{
    private const int TileSize = 128;
    private const int BandRows = Block.Height;

    /// <summary>Moves every slider by a step and to both ends, and reports the slowest move.</summary>
    public static Figure[] SliderMove(Trial trial)
    {
        using var clahe = new Clahe(trial.Workload.Source);
        double yardstick = Timing.Interleaved(trial.Rounds, clahe.Run, trial.Apply)[0];
        (double time, string move) = (
            from slider in trial.Method.Parameters
            where slider.Kind != ParameterKind.Toggle
            from value in new[] { slider.Minimum, slider.Default - slider.Step, slider.Default + slider.Step, slider.Maximum }.Distinct()
            where slider.Accepts(value) && value != slider.Default
            select (Timing.Median(trial.FewRounds, () => FirstTile(trial, slider, value)), $"{slider.Id} to {value:0.###}")).Max();
        return [Figure.AtMost("first tile after the worst move / CLAHE", time / yardstick, 0.5, $"{move}: {time:F1} ms")];
    }

    /// <summary>Cancels at moments from early analysis to late rendering, and reports the slowest stop.</summary>
    public static Figure[] Cancellation(Trial trial)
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

    /// <summary>Starts from a new analysis, so that no earlier visit to this value can have been cached.</summary>
    private static double FirstTile(Trial trial, Parameter slider, double value)
    {
        Workload workload = trial.Workload;
        var tile = new PixelRect(workload.Source.Width / 2, workload.Source.Height / 2, TileSize, TileSize);
        using Analysis analysis = trial.Method.CreateAnalysis();
        void Preview(Settings settings) => workload.Render(analysis.CreateRenderer(workload.Source, settings), tile);

        Preview(trial.Defaults);
        Preview(trial.Defaults.With(slider.Id, slider.Default));
        Settings moved = trial.Defaults.With(slider.Id, value);
        return Timing.Once(() => Preview(moved));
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
