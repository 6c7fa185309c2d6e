namespace Enhance.PluginInstaller.Files;

/// <summary>Undoes an unfinished change, of this run or of one that was killed. It may itself be interrupted and run again.</summary>
internal sealed class Recovery(Disk disk, IReadOnlyList<WorkFolder> folders)
{
    public void Undo()
    {
        foreach (WorkFolder destination in folders.Where(work => File.Exists(work.Journal)))
        {
            WithdrawNewFiles(destination);
            RestoreOldFiles();
            disk.Delete(destination.Journal);
        }
    }

    public void DeleteWorkFolders()
    {
        foreach (WorkFolder work in folders.Where(work => work.Exists)) DeleteTree(new DirectoryInfo(work.Root));
    }

    /// <summary>Deletes the work folders, and those of the given folders that are empty.</summary>
    public void Tidy(IEnumerable<string> emptiedFolders)
    {
        try
        {
            DeleteWorkFolders();
            foreach (string folder in emptiedFolders.Where(IsEmpty)) disk.Delete(folder);
        }
        catch (Exception error) when (FileErrors.IsFileError(error))
        {
            // The outcome is settled, and Paint.NET loads nothing that is left. The next run deletes the work folders.
        }
    }

    private static bool IsEmpty(string folder) => Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any();

    private void WithdrawNewFiles(WorkFolder work)
    {
        foreach (string name in File.ReadLines(work.Journal).Select(line => Path.GetFileName(line)).Reverse())
        {
            // While the staged file is still there, the installed one is the old version's.
            if (!File.Exists(work.Staged(name)) && File.Exists(work.Installed(name))) disk.MoveCreatingFolder(work.Installed(name), work.Staged(name));
        }
    }

    private void RestoreOldFiles()
    {
        var backups = folders.SelectMany(work => work.Backups().Select(backup => (From: backup, To: work.OriginOf(backup))));
        foreach ((string from, string to) in backups.OrderBy(backup => PluginCopy.IsPlugin(backup.From)))
        {
            if (!File.Exists(to)) disk.MoveCreatingFolder(from, to);
        }
    }

    private void DeleteTree(FileSystemInfo entry)
    {
        if (entry is DirectoryInfo { LinkTarget: null } folder)
        {
            foreach (FileSystemInfo child in folder.GetFileSystemInfos()) DeleteTree(child);
        }

        disk.Delete(entry.FullName);
    }
}
