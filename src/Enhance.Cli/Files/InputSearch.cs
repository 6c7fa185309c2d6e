using Enhance.Cli.Imaging;

namespace Enhance.Cli.Files;

/// <summary>Turns the files, folders and wildcards of a command line into a list of images.</summary>
internal sealed class InputSearch
{
    private const string Everything = "*", AnyDepth = "**";

    private readonly List<InputFile> files = [];
    private readonly List<(string Name, string Cause)> problems = [];
    private readonly string? outputFolder;

    /// <param name="arguments">As typed.</param>
    /// <param name="recursive">Whether to go into subfolders.</param>
    /// <param name="outputFolder">Not entered as a subfolder, or a second run would enhance the results of the first.</param>
    public InputSearch(IEnumerable<string> arguments, bool recursive, string? outputFolder = null)
    {
        this.outputFolder = outputFolder is null ? null : RealPath.Of(outputFolder);
        foreach (string argument in arguments)
        {
            if (Directory.Exists(argument) || Wildcard.IsIn(argument)) Search(argument, recursive);
            else files.Add(new InputFile(argument, Path.GetFileName(argument)));
        }
    }

    public IReadOnlyList<InputFile> Files => files;

    public IReadOnlyList<(string Name, string Cause)> Problems => problems;

    /// <summary>How many photos of each <see cref="UnreadableFormat"/> were skipped.</summary>
    public SortedDictionary<string, int> Unreadable { get; } = new(StringComparer.Ordinal);

    public int SkippedFiles { get; private set; }

    public int SkippedFolders { get; private set; }

    /// <summary>The input was a folder or a wildcard, which might have held any number of images.</summary>
    public bool HasSearched { get; private set; }

    private void Search(string argument, bool recursive)
    {
        HasSearched = true;
        (int found, int skippedFolders) = (files.Count + problems.Count, SkippedFolders);
        bool isFolder = Directory.Exists(argument);
        ReportingProblems(argument, () =>
        {
            if (isFolder) Scan(argument, "", Everything, recursive);
            else Expand(Path.TrimEndingDirectorySeparator(argument), recursive);
        });
        if (files.Count + problems.Count > found) return;

        string hint = !recursive && SkippedFolders > skippedFolders ? "; --recursive looks in subfolders" : "";
        problems.Add((argument, isFolder ? $"the folder holds no {ImageFormat.Names} image{hint}" : $"no image matches{hint}"));
    }

    private void Expand(string wildcard, bool recursive)
    {
        string parent = Path.GetDirectoryName(wildcard) ?? "", pattern = Path.GetFileName(wildcard);
        if (Path.GetFileName(parent) == AnyDepth) (parent, recursive) = (Path.GetDirectoryName(parent) ?? "", true);
        foreach (string folder in Wildcard.Folders(parent)) Scan(folder, "", pattern, recursive, openMatchingFolders: true);
    }

    private void Scan(string folder, string name, string pattern, bool recursive, bool openMatchingFolders = false)
    {
        foreach (FileSystemInfo entry in FolderListing.Of(folder))
        {
            string path = Path.Join(folder, entry.Name), entryName = Path.Join(name, entry.Name);
            bool matches = Wildcard.Matches(pattern, entry.Name);
            if (entry is FileInfo)
            {
                if (!matches) continue;
                bool isShown = !FolderListing.IsHidden(entry);
                if (isShown && IsPhoto(path)) files.Add(new InputFile(path, entryName));
                else if (isShown && (UnreadableFormat.FromExtension(path) ?? InputFile.Sniff(path, UnreadableFormat.FromContent)) is { } format) Unreadable[format] = Unreadable.GetValueOrDefault(format) + 1;
                else SkippedFiles++;
            }
            else if ((recursive || (matches && openMatchingFolders)) && MayEnter(entry, path))
            {
                ReportingProblems(path, () => Scan(path, entryName, matches ? Everything : pattern, recursive));
            }
            else if (matches || recursive)
            {
                SkippedFolders++;
            }
        }
    }

    /// <summary>Links to folders are not followed: they can loop, or lead far outside what the user named.</summary>
    private bool MayEnter(FileSystemInfo folder, string path) =>
        !FolderListing.IsHidden(folder) && folder.LinkTarget is null && !RealPath.Comparer.Equals(RealPath.Of(path), outputFolder);

    /// <summary>A file named like an image counts as one whatever it holds, so that a broken photo is reported rather than skipped.</summary>
    private static bool IsPhoto(string path) =>
        ImageFormat.FromExtension(path) is not null || (!ImageFormat.IsCameraRaw(path) && !IsVideoThumbnail(path) && InputFile.Sniff(path) is not null);

    private static bool IsVideoThumbnail(string path) => path.EndsWith(".thm", StringComparison.OrdinalIgnoreCase);

    private void ReportingProblems(string name, Action search)
    {
        try
        {
            search();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            problems.Add((name, Failure.Describe(exception)));
        }
    }
}
