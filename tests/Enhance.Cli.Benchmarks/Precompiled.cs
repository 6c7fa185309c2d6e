using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Enhance.Cli.Benchmarks;

internal static class Precompiled
{
    /// <summary>Builds a project of this checkout with ReadyToRun, as the tool package has it, and returns the path of its assembly.</summary>
    public static string Publish(string project, string assembly, string scratch)
    {
        DirectoryInfo root = new(AppContext.BaseDirectory);
        while (!Directory.Exists(Path.Combine(root.FullName, project))) root = root.Parent ?? throw new DirectoryNotFoundException("Run the benchmark from a checkout.");

        string output = Path.Combine(scratch, Path.GetFileName(project));
        using Process publish = Process.Start("dotnet",
        [
            "publish", Path.Combine(root.FullName, project), "-c", "Release", "--use-current-runtime", "-p:PublishReadyToRun=true",
            "-o", output, "--artifacts-path", Path.Combine(scratch, "build"), "-v", "quiet", "--nologo",
        ]);
        publish.WaitForExit();
        return publish.ExitCode == 0 ? Path.Combine(output, assembly) : throw new InvalidOperationException($"{project} could not be published for {RuntimeInformation.RuntimeIdentifier}.");
    }
}
