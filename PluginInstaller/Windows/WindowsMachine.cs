using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.Versioning;
using System.Security;
using Microsoft.Win32;

namespace Enhance.PluginInstaller.Windows;

[SupportedOSPlatform("windows")]
internal sealed class WindowsMachine : IMachine
{
    private const string PackagesKey = @"Software\Classes\Local Settings\Software\Microsoft\Windows\CurrentVersion\AppModel\Repository\Packages";

    public string Documents => Environment.GetFolderPath(Environment.SpecialFolder.MyDocuments, Environment.SpecialFolderOption.DoNotVerify);

    public string? ClassicFolder =>
        Read(Registry.LocalMachine, @"SOFTWARE\paint.net", key => key.GetValue("TARGETDIR") as string)?.Trim('"', ' ') is [_, ..] folder ? folder : null;

    public IEnumerable<string> StorePackages => [.. Read(Registry.CurrentUser, PackagesKey, key => key.GetSubKeyNames()) ?? [], .. PackageDataFolders()];

    public IEnumerable<string> StartFolders => [AppContext.BaseDirectory, Environment.CurrentDirectory];

    public IEnumerable<string?> RunningFolders => Process.GetProcessesByName("paintdotnet").Select(FolderOf);

    public bool IsAdministrator => Environment.IsPrivilegedProcess;

    public string Language => DisplayLanguage.Tag();

    public Version? VersionOf(string file)
    {
        try
        {
            FileVersionInfo info = FileVersionInfo.GetVersionInfo(file);
            return info.FileMajorPart == 0 ? null : new Version(info.FileMajorPart, info.FileMinorPart, info.FileBuildPart);
        }
        catch (Exception error) when (FileErrors.IsFileError(error))
        {
            return null;
        }
    }

    // The name exists for as long as a handle to it does, so a killed Setup leaves nothing behind.
    public IDisposable? TryTakeTurn()
    {
        try
        {
            var mutex = new Mutex(initiallyOwned: false, @"Global\Enhance-Setup", out bool isFirst);
            if (isFirst) return mutex;
            mutex.Dispose();
            return null;
        }
        catch (UnauthorizedAccessException)
        {
            // Another user's Setup has it.
            return null;
        }
    }

    public ExitCode? RunAsAdministrator(string[] arguments)
    {
        try
        {
            using Process? elevated = Process.Start(new ProcessStartInfo(Environment.ProcessPath!, arguments) { UseShellExecute = true, Verb = "runas" });
            elevated?.WaitForExit();
            return (ExitCode?)elevated?.ExitCode;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    // These carry no version, but do not depend on an undocumented registry key.
    private static IEnumerable<string> PackageDataFolders()
    {
        var packages = new DirectoryInfo(Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), "Packages"));
        return packages.Exists ? packages.EnumerateDirectories("*", new EnumerationOptions()).Select(folder => folder.Name) : [];
    }

    private static T? Read<T>(RegistryKey hive, string path, Func<RegistryKey, T?> read)
        where T : class
    {
        try
        {
            using RegistryKey? key = hive.OpenSubKey(path);
            return key is null ? null : read(key);
        }
        catch (Exception error) when (error is SecurityException || FileErrors.IsFileError(error))
        {
            return null;
        }
    }

    private static string? FolderOf(Process process)
    {
        using (process)
        {
            try
            {
                return Path.GetDirectoryName(process.MainModule?.FileName);
            }
            catch (Exception error) when (error is Win32Exception or InvalidOperationException)
            {
                return null;
            }
        }
    }
}
