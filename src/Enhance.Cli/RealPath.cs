namespace Enhance.Cli;

/// <summary>Finds the one name that a file has under all its spellings and links. The file need not exist.</summary>
internal static class RealPath
{
    /// <summary>Where Linux, too, takes a chain of links for a loop.</summary>
    private const int MaxLinks = 40;

    public static StringComparer Comparer { get; } = OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    public static string Of(string path)
    {
        int links = 0;
        return Resolve(path, ref links);
    }

    private static string Resolve(string path, ref int links)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent) return full;
        string folder = Resolve(parent, ref links), here = Path.Join(folder, Path.GetFileName(full));
        return LinkTarget(here) is { } target && ++links <= MaxLinks ? Resolve(Path.Combine(folder, target), ref links) : here;
    }

    private static string? LinkTarget(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Opening the file will meet the same trouble, and report it under the file's name.
            return null;
        }
    }
}
