namespace Enhance.PluginInstaller.Detection;

/// <summary>Finds each edition of Paint.NET.</summary>
internal sealed class Finder(IMachine machine)
{
    private const string ProgramName = "paintdotnet.exe";
    private const string StorePrefix = "dotPDNLLC.paint.net_";

    /// <summary>The folder in Documents that the Store and classic editions both load plugins from.</summary>
    public string? AppFiles => machine.Documents is "" ? null : Path.Combine(machine.Documents, "paint.net App Files");

    public Installation? Classic() => machine.ClassicFolder is { } folder ? In(Paths.Full(folder), Edition.Classic) : null;

    /// <summary>The newest, since Windows keeps the old package for a while after an update.</summary>
    public Installation? Store() => machine.StorePackages
        .Where(package => package.StartsWith(StorePrefix, StringComparison.OrdinalIgnoreCase))
        .Select(package => Version.TryParse(package.Split('_')[1], out Version? version) ? version : null)
        .Select(version => new Installation(Edition.Store, Installation.Unpack(version)))
        .MaxBy(store => store.Version);

    public Installation? AtStart() => machine.StartFolders.Select(folder => In(Paths.Full(folder), Edition.Portable)).FirstOrDefault(found => found is not null);

    /// <summary>Accepts the folder, paintdotnet.exe itself, or the Effects folder beside it.</summary>
    public Installation At(string target)
    {
        string path = Paths.Full(target);
        string folder = Paths.IsNamed(path, ProgramName) || Paths.IsNamed(path, "Effects") ? Paths.Parent(path) : path;
        return In(path, Edition.Portable) ?? In(folder, Edition.Portable) ?? throw Failures.NotAPaintDotNetFolder(path);
    }

    private Installation? In(string folder, Edition edition)
    {
        string program = Path.Combine(folder, ProgramName);
        return File.Exists(program) ? new Installation(edition, Installation.Unpack(machine.VersionOf(program)), folder) : null;
    }
}
