namespace Enhance.PluginInstaller.Files;

/// <summary>Every change that Setup makes to the disk, one step a call, so that tests can fail each step.</summary>
internal class Disk
{
    private const int Attempts = 10;
    private const int PauseMilliseconds = 100;

    public virtual void CreateFolder(string path) => Directory.CreateDirectory(path);

    public virtual void Write(string path, byte[] content)
    {
        using var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
        file.Write(content);
        file.Flush(flushToDisk: true);
    }

    /// <summary>Windows lets a loaded DLL be moved, but not opened for writing.</summary>
    public virtual void CheckNotInUse(string path) => Patiently(() =>
        File.Open(path, FileMode.Open, new FileInfo(path).IsReadOnly ? FileAccess.Read : FileAccess.ReadWrite, FileShare.None).Dispose());

    public virtual void Move(string from, string to) => Patiently(() => File.Move(from, to));

    /// <summary>Deletes a file or an empty folder.</summary>
    public virtual void Delete(string path) => Patiently(() =>
    {
        FileSystemInfo entry = Directory.Exists(path) ? new DirectoryInfo(path) : new FileInfo(path);
        if (entry.Attributes.HasFlag(FileAttributes.ReadOnly)) entry.Attributes &= ~FileAttributes.ReadOnly;
        entry.Delete();
    });

    public void CreateFolderOf(string file)
    {
        if (!Directory.Exists(Paths.Parent(file))) CreateFolder(Paths.Parent(file));
    }

    public void MoveCreatingFolder(string from, string to)
    {
        CreateFolderOf(to);
        Move(from, to);
    }

    // Virus scanners and OneDrive hold a new file for a moment.
    private static void Patiently(Action step)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                step();
                return;
            }
            catch (IOException error) when (attempt < Attempts && FileErrors.IsInUse(error))
            {
                Thread.Sleep(PauseMilliseconds);
            }
        }
    }
}
