namespace Enhance.Cli.Files;

internal static class FolderListing
{
    /// <summary>Sorted, so that a batch runs in the same order everywhere. The empty path is the current folder.</summary>
    public static FileSystemInfo[] Of(string folder) =>
        [.. new DirectoryInfo(folder.Length == 0 ? "." : folder).EnumerateFileSystemInfos().OrderBy(entry => entry.Name, StringComparer.Ordinal)];

    /// <summary>Includes the "._" companions that macOS leaves on cards and the thumbnail folders of Synology drives, on any system.</summary>
    public static bool IsHidden(FileSystemInfo entry) =>
        entry.Name.StartsWith('.') || entry.Name is "@eaDir" || (entry.Exists && entry.Attributes.HasFlag(FileAttributes.Hidden));
}
