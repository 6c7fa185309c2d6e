using System.Diagnostics;

namespace Enhance.Cli.Tests.Support;

/// <summary>The built program in a process of its own.</summary>
internal sealed class ToolProcess : IDisposable
{
    private static readonly string[] Command = ["dotnet", Path.Join(AppContext.BaseDirectory, "enhance.dll")];

    private readonly Process process;
    private readonly Task<string> output, error;

    private ToolProcess(string folder, string[] command)
    {
        process = Process.Start(new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
            StandardErrorEncoding = System.Text.Encoding.UTF8,
        })!;
        (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    }

    public bool HasExited => process.HasExited;

    public static Outcome Run(string folder, params string[] arguments)
    {
        using var tool = new ToolProcess(folder, [.. Command, .. arguments]);
        return tool.Wait();
    }

    /// <summary>Starts it from a shell after a setup line. Ctrl+C is let through even if the tests run in the background.</summary>
    public static ToolProcess StartAfter(string setup, string folder, params string[] arguments) =>
        new(folder, ["sh", "-c", $"{setup}; exec env --default-signal=INT \"$@\"", "sh", .. Command, .. arguments]);

    public static Outcome RunAfter(string setup, string folder, params string[] arguments)
    {
        using ToolProcess tool = StartAfter(setup, folder, arguments);
        return tool.Wait();
    }

    public void Signal(string name)
    {
        using Process kill = Process.Start("sh", ["-c", $"kill -{name} {process.Id}"]);
        kill.WaitForExit();
    }

    public Outcome Wait()
    {
        Assert.True(process.WaitForExit(TimeSpan.FromMinutes(2)), "The program hangs.");
        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }
}
