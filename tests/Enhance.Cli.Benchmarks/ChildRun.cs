using System.Diagnostics;

namespace Enhance.Cli.Benchmarks;

/// <summary>One whole run of a program, start-up included.</summary>
internal sealed record ChildRun(double Milliseconds, double PeakMegabytes)
{
    /// <summary>The system keeps the peak, but only while the process lives, so it is read until the end.</summary>
    public static ChildRun Of(string assembly, params string[] arguments) => Run(20, assembly, arguments);

    /// <summary>The time alone: watching the memory would take processor time from the program.</summary>
    public static double Time(string assembly, params string[] arguments) => Run(Timeout.Infinite, assembly, arguments).Milliseconds;

    private static ChildRun Run(int millisecondsBetweenReadings, string assembly, string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start("dotnet", [assembly, .. arguments]);
        long peak = 0;
        while (!process.WaitForExit(millisecondsBetweenReadings)) peak = Math.Max(peak, PeakBytes(process));
        return process.ExitCode == 0
            ? new ChildRun(clock.Elapsed.TotalMilliseconds, peak / 1e6)
            : throw new InvalidOperationException($"{assembly} {string.Join(' ', arguments)} exited with {process.ExitCode}.");
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
