namespace Enhance.Cli.Files;

/// <summary>Writes a file completely or not at all.</summary>
internal static class SafeFile
{
    private const int BufferSize = 1 << 16;

    public static void RequireWritable(string path, bool overwrite)
    {
        var existing = new FileInfo(RealPath.Of(path));
        if (Directory.Exists(path)) throw new UserException($"{path} is a folder");
        if (existing.Exists && !overwrite) throw new UserException($"{path} already exists; --overwrite replaces it");
        if (existing.Exists && existing.Attributes.HasFlag(FileAttributes.ReadOnly)) throw new UserException($"{path} is read-only");
    }

    /// <summary>Writes beside the file, then renames. A link keeps pointing at the file, and a replaced file keeps its permissions.</summary>
    public static void Write(string path, bool overwrite, Action<Stream> write, CancellationToken cancellation)
    {
        string target = RealPath.Of(path), folder = Path.GetDirectoryName(target)!;
        string temporary = Path.Join(folder, $".enhance-{Path.GetRandomFileName()}.tmp");
        try
        {
            cancellation.ThrowIfCancellationRequested();
            Directory.CreateDirectory(folder);
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, BufferSize))
            {
                // At once, because the process may be ended before the encoder returns.
                using CancellationTokenRegistration removal = cancellation.Register(() => Remove(temporary));
                bool replacing = overwrite && File.Exists(target);
                if (replacing) CopyPermissions(target, temporary);
                write(file);

                // The old file may be the only copy, so the new one must be on the disk before it goes.
                file.Flush(flushToDisk: replacing);
            }

            cancellation.ThrowIfCancellationRequested();
            Rename(temporary, target, overwrite);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new UserException($"cannot write {path}: {Failure.Describe(exception)}");
        }
        catch (ArgumentOutOfRangeException exception) when (exception.ParamName == "value")
        {
            // .NET's way of reporting EFBIG, as from a FAT drive or a quota.
            throw new UserException($"cannot write {path}: the file is larger than the drive allows");
        }
        finally
        {
            Remove(temporary);
        }
    }

    /// <summary>Windows refuses to replace an open file as if rights were missing. Trying to open it gives the true cause.</summary>
    private static void Rename(string temporary, string target, bool overwrite)
    {
        try
        {
            File.Move(temporary, target, overwrite);
        }
        catch (UnauthorizedAccessException) when (OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.OpenHandle(target, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            throw;
        }
    }

    private static void CopyPermissions(string from, string to)
    {
        IfPossible(() =>
        {
            if (!OperatingSystem.IsWindows()) File.SetUnixFileMode(to, File.GetUnixFileMode(from));
        });
    }

    private static void Remove(string path) => IfPossible(() => File.Delete(path));

    /// <summary>A memory card has no permissions to set, and a failed clean-up must not hide the error that led to it.</summary>
    private static void IfPossible(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
        }
    }
}
