namespace Enhance.Benchmarks.Limits;

/// <summary>How the cost follows the size of the selection, the image and the window.</summary>
internal static class Scaling
{
    private static readonly string[] WindowSizes = ["radius", "sigma", "bilateral-sigma", "scale-small", "scale-medium", "scale-large"];

    /// <summary>Renders the selection's bounds only, as Paint.NET does.</summary>
    public static Figure[] SmallSelection(Trial trial)
    {
        Workload workload = trial.Workload;
        var bounds = new PixelRect(workload.Source.Width / 2, workload.Source.Height / 2, 256, 256);
        double[] times = Timing.Interleaved(trial.Rounds, trial.Apply, () =>
        {
            using Analysis analysis = trial.Method.CreateAnalysis();
            analysis.CreateRenderer(workload.Source, trial.Defaults, new Selection(bounds)).RenderParallel(workload.Source, bounds, workload.Destination.Slice(bounds));
        });
        return [Figure.Under("256x256 selection / whole image", times[1] / times[0], 0.2, $"{times[1]:F1} ms")];
    }

    public static Figure[] TenTimesThePixels(Trial trial)
    {
        using var large = new Workload(18_974, 12_649);
        double[] times = Timing.Interleaved(trial.FewRounds, trial.Apply, () => large.Apply(trial.Defaults));
        double memory = MemoryUse.PeakPerPixel(large, trial.Defaults), megapixels = large.Pixels / 1e6;
        return
        [
            Figure.AtMost("time per pixel, 240 MP / 24 MP", times[1] / large.Pixels / (times[0] / trial.Workload.Pixels), 1.3, $"{times[1]:F0} ms"),
            trial.IsLearned
                ? Figure.AtMost("MB at 240 MP beyond the fast remover's",
                    (memory - MemoryUse.PeakPerPixel(large, trial.Method.Fast())) * megapixels, MemoryUse.Budget,
                    $"{memory * megapixels:F1} MB")
                : Figure.AtMost("memory per pixel, 240 MP / 24 MP",
                    memory / MemoryUse.PeakPerPixel(trial.Workload, trial.Defaults), 1.3, $"{memory * megapixels:F1} MB"),
        ];
    }

    /// <summary>Auto Enhance has no radius, and so no figure.</summary>
    public static Figure[] LargestRadius(Trial trial)
    {
        Parameter[] sliders = [.. trial.Method.Parameters.Where(parameter => WindowSizes.Contains(parameter.Id))];
        if (sliders.Length == 0) return [];

        // Sigma goes up with the radius, or a kernel could drop the wide window's negligible taps.
        Settings Widest(Parameter slider) => trial.Defaults.With(sliders
            .Where(other => other == slider || (slider.Id, other.Id) is ("radius", "sigma"))
            .ToDictionary(other => other.Id, other => other.Maximum));

        double[] times = Timing.Interleaved(trial.FewRounds, [trial.Apply, .. sliders.Select(Widest).Select(settings => (Action)(() => trial.Workload.Apply(settings)))]);
        (double time, Parameter worst) = times.Skip(1).Zip(sliders).MaxBy(pair => pair.First);
        return [Figure.AtMost("largest radius / default", time / times[0], 10, $"{worst.Id} {worst.Maximum}: {time:F0} ms")];
    }
}
