namespace Enhance.PluginInstaller.Tests.Support;

internal sealed class FakeMachine : IMachine
{
    public string Documents { get; set; } = "";

    public string? ClassicFolder { get; set; }

    public IEnumerable<string> StorePackages { get; set; } = [];

    public IEnumerable<string> StartFolders { get; set; } = [];

    public IEnumerable<string?> RunningFolders { get; set; } = [];

    public bool IsAdministrator { get; set; }

    public string Language { get; set; } = "en-US";

    public bool AnotherSetupIsAtWork { get; set; }

    public Func<string[], ExitCode?> Elevate { get; set; } = _ => null;

    public int Elevations { get; private set; }

    /// <summary>A fake program's content is its version.</summary>
    public Version? VersionOf(string file) => Version.TryParse(File.ReadAllText(file), out Version? version) ? version : null;

    public IDisposable? TryTakeTurn() => AnotherSetupIsAtWork ? null : new MemoryStream();

    public ExitCode? RunAsAdministrator(string[] arguments)
    {
        Elevations++;
        return Elevate(arguments);
    }
}
