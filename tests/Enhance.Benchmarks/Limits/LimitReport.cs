namespace Enhance.Benchmarks.Limits;

/// <summary>The <c>limits</c> command.</summary>
internal static class LimitReport
{
    public static IReadOnlyList<Limit> All { get; } =
    [
        new("host", Hosted.Overhead),
        new("slider", Hosted.SliderMove),
        new("first-tile", Hosted.Opening),
        new("cancel", CancellationDelay.Measure),
        new("first-render", FreshProcess.FirstRender),
        new("threads", trial => trial.IsLearned ? Hosted.TwoThreads(trial) : FreshProcess.TwoThreads(trial)),
        new("selection", Scaling.SmallSelection),
        new("memory", MemoryUse.Measure),
        new("240mp", Scaling.TenTimesThePixels),
        new("offsets", LargeOffsets.Measure),
        new("radius", Scaling.LargestRadius),
    ];

    public static int Run(IReadOnlyList<Method> methods, IReadOnlyList<Limit> limits, int rounds)
    {
        using var workload = new Workload();
        Console.WriteLine($"{workload.Source.Width}x{workload.Source.Height}, default settings; {Timing.Machine}");

        // The learned remover costs the same in every effect, so two stand for all.
        Trial[] trials =
        [
            .. methods.Except([Methods.Denoise]).Select(method => new Trial(method, workload, rounds, IsLearned: false)),
            .. methods.Intersect([Methods.Auto, Methods.Denoise]).Select(method => new Trial(method, workload, rounds, IsLearned: true)),
        ];
        int missed = 0;
        foreach (Limit limit in limits)
        {
            Console.WriteLine();
            Console.WriteLine(limit.Name);
            foreach (Trial trial in trials)
            {
                foreach (Figure figure in limit.Measure(trial))
                {
                    string verdict = figure.IsMet ? "met" : "MISSED";
                    string measured = $"  {trial.Name,-14}{figure.What,-40}{figure.Value,9:0.###}";
                    Console.WriteLine($"{measured}  {figure.Bound,-11}{verdict,-8}{figure.Note}".TrimEnd());
                    if (!figure.IsMet) missed++;
                }
            }
        }

        Console.WriteLine();
        Console.WriteLine(missed == 0 ? "All met." : $"{missed} missed.");
        return missed == 0 ? 0 : 1;
    }
}
