namespace Enhance.Benchmarks.Limits;

/// <summary>The <c>limits</c> command.</summary>
internal static class LimitReport
{
    public static IReadOnlyList<Limit> All { get; } =
    [
        new("host", Hosted.Overhead),
        new("slider", Hosted.SliderMove),
        new("cancel", CancellationDelay.Measure),
        new("first-render", FreshProcess.FirstRender),
        new("threads", FreshProcess.TwoThreads),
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
        int missed = 0;
        foreach (Limit limit in limits)
        {
            Console.WriteLine();
            Console.WriteLine(limit.Name);
            foreach (Method method in methods)
            {
                foreach (Figure figure in limit.Measure(new Trial(method, workload, rounds)))
                {
                    string verdict = figure.IsMet ? "met" : "MISSED";
                    Console.WriteLine($"  {method.Id,-8}{figure.What,-40}{figure.Value,9:0.###}  {figure.Bound,-11}{verdict,-8}{figure.Note}".TrimEnd());
                    if (!figure.IsMet) missed++;
                }
            }
        }

        Console.WriteLine();
        Console.WriteLine(missed == 0 ? "All met." : $"{missed} missed.");
        return missed == 0 ? 0 : 1;
    }
}
