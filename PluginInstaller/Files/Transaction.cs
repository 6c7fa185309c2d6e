using System.Text;

namespace Enhance.PluginInstaller.Files;

/// <summary>
/// Replaces every copy of the plugin with one new copy, or with none: all or nothing.
/// Files move one by one, so a user's files in the same folder are never touched. The plugin's DLL leaves
/// first and arrives last, so even a killed process leaves Paint.NET no mixture of versions to load.
/// </summary>
internal sealed class Transaction(Disk disk, IReadOnlyList<string> effectsFolders)
{
    private readonly WorkFolder[] folders = [.. effectsFolders.Select(effects => new WorkFolder(effects))];

    public void Replace(Payload payload)
    {
        var recovery = new Recovery(disk, folders);
        Translating(recovery.Undo, Failures.Unfinished);
        Translating(recovery.DeleteWorkFolders, Failures.Unchanging);

        string[] missingFolders = [.. MissingFoldersTo(folders[0].Home)];
        try
        {
            string[] oldFolders = Change(payload);
            recovery.Tidy(oldFolders);
        }
        catch (Exception error) when (FileErrors.IsFileError(error))
        {
            Translating(recovery.Undo, Failures.Unfinished);
            recovery.Tidy(missingFolders);
            throw Failures.Unchanging(error);
        }
    }

    /// <summary>Returns the folders below Effects that old files have left.</summary>
    private string[] Change(Payload payload)
    {
        (WorkFolder Work, string File)[] old = [.. folders
            .SelectMany(work => PluginCopy.FindIn(work.Effects).SelectMany(copy => copy.Files).Select(file => (work, file)))
            .OrderByDescending(entry => PluginCopy.IsPlugin(entry.file))];
        if (old.Length == 0 && payload.Files.Count == 0) return [];

        // A removal must not need rights to a folder that holds no copy.
        WorkFolder destination = payload.Files.Count > 0 ? folders[0] : old[0].Work;
        old = [.. old, .. Leftovers(payload, destination, old.Select(entry => entry.File)).Select(file => (destination, file))];
        foreach ((_, string file) in old) disk.CheckNotInUse(file);

        string[] names = [.. payload.Files.Keys.OrderBy(name => PluginCopy.IsPlugin(destination.Installed(name)))];
        foreach (string name in names) Write(destination.Staged(name), payload.Files[name]);

        string draft = destination.Journal + ".draft";
        Write(draft, Encoding.UTF8.GetBytes(string.Join('\n', names)));
        disk.Move(draft, destination.Journal);

        // Where one Effects folder is a link to the other, each file is listed twice.
        foreach ((WorkFolder work, string file) in old.Where(entry => File.Exists(entry.File))) disk.MoveCreatingFolder(file, work.BackupOf(file));
        foreach (string name in names) disk.MoveCreatingFolder(destination.Staged(name), destination.Installed(name));
        disk.Delete(destination.Journal);

        return [.. old.Select(entry => Paths.Parent(entry.File)).Except(effectsFolders)];
    }

    /// <summary>Files that have a new file's name but belong to no copy: ours if they are identical, otherwise someone else's.</summary>
    private static IEnumerable<string> Leftovers(Payload payload, WorkFolder destination, IEnumerable<string> known)
    {
        if (payload.Files.Count > 0 && File.Exists(destination.Home)) throw Failures.InTheWay(destination.Home);
        foreach ((string name, byte[] content) in payload.Files)
        {
            string path = destination.Installed(name);
            if (!Path.Exists(path) || known.Contains(path, Paths.Comparer)) continue;
            yield return File.Exists(path) && content.AsSpan().SequenceEqual(File.ReadAllBytes(path)) ? path : throw Failures.InTheWay(path);
        }
    }

    private static IEnumerable<string> MissingFoldersTo(string path)
    {
        for (string? folder = path; folder is not null && !Path.Exists(folder); folder = Path.GetDirectoryName(folder)) yield return folder;
    }

    private static void Translating(Action step, Func<Exception, SetupException> explain)
    {
        try
        {
            step();
        }
        catch (Exception error) when (FileErrors.IsFileError(error))
        {
            throw explain(error);
        }
    }

    private void Write(string path, byte[] content)
    {
        disk.CreateFolderOf(path);
        disk.Write(path, content);
    }
}
