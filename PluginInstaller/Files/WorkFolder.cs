namespace Enhance.PluginInstaller.Files;

/// <summary>
/// Where new files wait and old ones are kept during a change. It lies beside the Effects folder:
/// on the same drive, so that a move is a rename, but where Paint.NET loads nothing.
/// </summary>
internal sealed record WorkFolder(string Effects)
{
    public string Root => Path.Combine(Paths.Parent(Effects), "Enhance-Setup.tmp");

    public bool Exists => Directory.Exists(Root);

    /// <summary>Names the new files. While it exists, the change is unfinished and must be undone.</summary>
    public string Journal => Path.Combine(Root, "unfinished.txt");

    public string Home => Path.Combine(Effects, PluginCopy.FolderName);

    private string Old => Path.Combine(Root, "old");

    public string Installed(string name) => Path.Combine(Home, name);

    public string Staged(string name) => Path.Combine(Root, "new", name);

    public string BackupOf(string file) => Path.Combine(Old, Path.GetRelativePath(Effects, file));

    public string OriginOf(string backup) => Path.Combine(Effects, Path.GetRelativePath(Old, backup));

    public string[] Backups() => Directory.Exists(Old) ? Directory.GetFiles(Old, "*", SearchOption.AllDirectories) : [];
}
