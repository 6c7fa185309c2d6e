using Enhance.Core.Engine;

namespace Enhance.Benchmarks.Limits;

/// <summary>Memory beyond the source and the destination, native and managed together.</summary>
internal static class MemoryUse
{
    /// <summary>What the learned remover may add, whatever the picture's size, in megabytes.</summary>
    public const double Budget = 256;

    public static Figure[] Measure(Trial trial)
    {
        long before = NativeBuffer.LiveBytes;
        double peak = PeakPerPixel(trial.Workload, trial.Defaults);
        return
        [
            trial.IsLearned
                ? Figure.AtMost("peak megabytes", peak * trial.Workload.Pixels / 1e6, Budget)
                : Figure.AtMost("peak bytes per pixel", peak, trial.Method.Id is "cast" or "haze" or "pnae" or "nnae" or "oblcae" ? 1 : 5,
                    $"{peak * trial.Workload.Pixels / 1e6:F1} MB"),
            Figure.AtMost("bytes allocated per warm tile", PerWarmTile(trial), 0),
            Figure.AtMost("native bytes left after disposal", NativeBuffer.LiveBytes - before, 0),
        ];
    }

    /// <summary>Counts every managed allocation as if none were collected.</summary>
    public static double PeakPerPixel(Workload workload, Settings settings)
    {
        workload.Apply(settings);
        long before = NativeBuffer.LiveBytes, peak = before, kept;
        using var finished = new CancellationTokenSource();

        // Analysis may free a plane before it returns, so the total has to be watched throughout.
        var watcher = new Thread(() =>
        {
            while (!finished.IsCancellationRequested) peak = Math.Max(peak, NativeBuffer.LiveBytes);
        });
        watcher.Start();
        long managed = GC.GetTotalAllocatedBytes(precise: true);
        using (Analysis analysis = settings.Method.CreateAnalysis())
        {
            analysis.CreateRenderer(workload.Source, settings).RenderParallel(workload.Source, workload.Source.Bounds, workload.Destination);
            kept = analysis.NativeBytes;
        }

        managed = GC.GetTotalAllocatedBytes(precise: true) - managed;
        finished.Cancel();
        watcher.Join();
        return (Math.Max(peak - before, kept) + managed) / workload.Pixels;
    }

    private static double PerWarmTile(Trial trial)
    {
        const int Size = 128, Tiles = 30;
        using Analysis analysis = trial.Method.CreateAnalysis();
        Renderer renderer = analysis.CreateRenderer(trial.Workload.Source, trial.Defaults);
        long RenderDiagonal()
        {
            long before = GC.GetAllocatedBytesForCurrentThread() + NativeBuffer.LiveBytes;
            for (int i = 0; i < Tiles; i++) trial.Workload.Render(renderer, new PixelRect(i * Size, i * Size, Size, Size));
            return GC.GetAllocatedBytesForCurrentThread() + NativeBuffer.LiveBytes - before;
        }

        RenderDiagonal();
        return (double)RenderDiagonal() / Tiles;
    }
}
