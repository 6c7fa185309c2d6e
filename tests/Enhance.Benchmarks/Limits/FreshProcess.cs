using System.Diagnostics;
using System.Text.Json;

namespace Enhance.Benchmarks.Limits;

/// <summary>What only a new process can show: the cost of compiling the kernels, and analysis and rendering with fewer cores.</summary>
internal static class FreshProcess
{
    public const string Command = "fresh-process", LearnedOption = "--learned";

    public static Figure[] FirstRender(Trial trial)
    {
        Times[] runs = [.. Enumerable.Range(0, trial.FewRounds).Select(_ => Start(trial, Environment.ProcessorCount))];
        double warm = Timing.Median(runs.Select(run => run.Warm));
        return [Figure.AtMost("first render in a new process, ms", Timing.Median(runs.Select(run => run.First)), 2.5 * warm + 150, $"warm: {warm:F1} ms")];
    }

    public static Figure[] TwoThreads(Trial trial) =>
        [Figure.AtLeast("speed on two threads / on one",
            Timing.Median(trial.FewRounds, () => Start(trial, 1).Warm / Start(trial, 2).Warm), 1.8)];

    /// <summary>The child's side.</summary>
    public static void Report(Settings settings)
    {
        using var workload = new Workload();
        void Apply() => workload.Apply(settings);
        double first = Timing.Once(Apply);

        // Until the runtime has recompiled the hot code, it takes one of two cores from the rendering.
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 2.5;) Apply();
        Console.WriteLine(JsonSerializer.Serialize(new Times(first, Timing.Interleaved(11, Apply)[0])));
    }

    private static Times Start(Trial trial, int cores)
    {
        string program = Environment.ProcessPath!;
        string[] assembly = Path.GetFileNameWithoutExtension(program) == "dotnet" ? [typeof(FreshProcess).Assembly.Location] : [];
        string[] learned = trial.IsLearned ? [LearnedOption] : [];
        var start = new ProcessStartInfo(program, [.. assembly, Command, "--only", trial.Method.Id, .. learned]);
        start.RedirectStandardOutput = true;
        start.Environment["DOTNET_PROCESSOR_COUNT"] = $"{cores}";
        using Process child = Process.Start(start)!;
        string output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        return child.ExitCode == 0 ? JsonSerializer.Deserialize<Times>(output)! : throw new InvalidOperationException($"The child process ended with code {child.ExitCode}.");
    }

    private sealed record Times(double First, double Warm);
}
