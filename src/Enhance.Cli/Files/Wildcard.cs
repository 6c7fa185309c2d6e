using System.IO.Enumeration;

namespace Enhance.Cli.Files;

/// <summary>* and ?, for shells that leave them alone. Letter case is ignored, and brackets are ordinary characters.</summary>
internal static class Wildcard
{
    /// <summary>The ? in Windows' long-path prefix is no wildcard.</summary>
    public static bool IsIn(string path) => path.AsSpan(Path.GetPathRoot(path.AsSpan()).Length).ContainsAny('*', '?') && !Path.Exists(path);

    public static bool Matches(string pattern, string name) =>
        FileSystemName.MatchesSimpleExpression(pattern.Replace(@"\", @"\\", StringComparison.Ordinal), name, ignoreCase: true);

    /// <summary>The folders that a path with any number of wildcards stands for. The empty path is the current folder.</summary>
    public static IEnumerable<string> Folders(string path)
    {
        if (!IsIn(path)) return path.Length == 0 || Directory.Exists(path) ? [path] : [];
        string pattern = Path.GetFileName(path);
        return Folders(Path.GetDirectoryName(path) ?? "").SelectMany(parent => IsIn(Path.Join(parent, pattern))
            ? FolderListing.Of(parent).Where(entry => entry is DirectoryInfo && !FolderListing.IsHidden(entry) && Matches(pattern, entry.Name)).Select(entry => Path.Join(parent, entry.Name))
            : Folders(Path.Join(parent, pattern)));
    }
}
