namespace Enhance.PluginInstaller.Detection;

/// <summary>One Paint.NET. The version is the one its users know, such as 5.1.9, or null if unreadable.</summary>
internal sealed record Installation(Edition Edition, Version? Version, string? Folder = null)
{
    public bool IsTooOld => Version is not null && Version < new Version(5, 1);

    /// <summary>Paint.NET packs two numbers into a file's minor version: 5.0.13 is 5.13.8830, and 5.1.9 is 5.109.x.</summary>
    public static Version? Unpack(Version? file) => file switch
    {
        null or { Major: 0 } => null,

        // A packed version's third number counts days since 2000, so a small one belongs to a plain version.
        { Minor: < 10, Build: < 1000 } => new Version(file.Major, file.Minor, Math.Max(file.Build, 0)),
        _ => new Version(file.Major, file.Minor / 100, file.Minor % 100),
    };

    private string Name => Version is null ? "Paint.NET" : $"Paint.NET {Version}";

    public override string ToString() => Edition switch
    {
        Edition.Classic => Say("{0}, classic edition", Name),
        Edition.Store => Say("{0}, Microsoft Store edition", Name),
        Edition.Portable => Say("{0}, portable edition", Name),
        _ => Say("Paint.NET's plugin folder in Documents (Store or classic edition)"),
    };
}
