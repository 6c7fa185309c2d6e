using Enhance.Cli.Files;
using Enhance.Cli.Imaging;
using Enhance.Cli.Terminal;
using static Enhance.Cli.Wording;

namespace Enhance.Cli.Commands;

internal static class Summary
{
    /// <summary>As in "12 photos enhanced, 1 failed, 3 other files skipped."</summary>
    public static string Of(string verb, int done, int failed, InputSearch inputs)
    {
        List<string> parts = [$"{Count(done, "photo")} {verb}"];
        if (failed > 0) parts.Add($"{failed} failed");
        if (inputs.Unreadable.Count > 0) parts.Add($"{Unreadable(inputs)} skipped");
        if (inputs.SkippedFiles > 0) parts.Add($"{Count(inputs.SkippedFiles, "other file")} skipped");
        if (inputs.SkippedFolders > 0) parts.Add($"{Count(inputs.SkippedFolders, "subfolder")} skipped");
        return string.Join(", ", parts) + ".";
    }

    /// <summary>What the search for inputs met. Photos that are passed over are a warning, or a phone's folder would seem done.</summary>
    public static void ReportProblems(InputSearch inputs, Reporter reporter)
    {
        foreach ((string name, string cause) in inputs.Problems) reporter.Error(name, cause);
        if (inputs.Unreadable.Count > 0) reporter.Warn($"{Unreadable(inputs)} skipped", [$"the format cannot be read; {UnreadableFormat.Advice}"]);
    }

    private static string Unreadable(InputSearch inputs) => List([.. inputs.Unreadable.Select(format => Count(format.Value, $"{format.Key} photo"))]);
}
