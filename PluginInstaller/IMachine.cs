namespace Enhance.PluginInstaller;

/// <summary>What Setup asks of Windows, apart from files and dialogs.</summary>
internal interface IMachine
{
    /// <summary>Empty when Windows cannot name it.</summary>
    string Documents { get; }

    /// <summary>The folder that the registry names for the classic edition.</summary>
    string? ClassicFolder { get; }

    /// <summary>This user's Store packages, as NAME_VERSION_ARCHITECTURE__PUBLISHER or NAME_PUBLISHER.</summary>
    IEnumerable<string> StorePackages { get; }

    /// <summary>The program's own folder and the current one.</summary>
    IEnumerable<string> StartFolders { get; }

    /// <summary>The folder of each running Paint.NET; null where Windows does not tell.</summary>
    IEnumerable<string?> RunningFolders { get; }

    bool IsAdministrator { get; }

    /// <summary>This user's display language, such as pt-BR; empty if Windows does not tell.</summary>
    string Language { get; }

    Version? VersionOf(string file);

    /// <summary>Keeps other Setup processes from changing files until disposed; null if one is doing so now.</summary>
    IDisposable? TryTakeTurn();

    /// <summary>Runs this program as administrator and waits for it; null if permission is refused.</summary>
    ExitCode? RunAsAdministrator(string[] arguments);
}
