using Enhance.Cli.Files;

namespace Enhance.Cli.Commands;

internal static class Summary
{
    /// <summary>As in "12 photos enhanced, 1 failed, 3 other files skipped."</summary>
    public static string Of(string verb, int done, int failed, InputSearch inputs)
    {
        List<string> parts = [$"{Count(done, "photo")} {verb}"];
        if (failed > 0) parts.Add($"{failed} failed");
        if (inputs.SkippedFiles > 0) parts.Add($"{Count(inputs.SkippedFiles, "other file")} skipped");
        if (inputs.SkippedFolders > 0) parts.Add($"{Count(inputs.SkippedFolders, "subfolder")} skipped");
        return string.Join(", ", parts) + ".";
    }

    private static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
