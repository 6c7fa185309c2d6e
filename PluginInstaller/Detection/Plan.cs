namespace Enhance.PluginInstaller.Detection;

/// <summary>What was found, and where the plugin belongs.</summary>
internal sealed record Plan
{
    public required IReadOnlyList<Installation> Installations { get; init; }

    /// <summary>Every folder that those installations load from, the destination first.</summary>
    public required IReadOnlyList<string> EffectsFolders { get; init; }

    /// <summary>The Effects folder in Documents, if it is one of them.</summary>
    public string? PerUserFolder { get; init; }

    /// <summary>Why the plugin cannot be installed. It can always be removed.</summary>
    public SetupException? Obstacle { get; init; }

    public required IReadOnlyList<PluginCopy> Copies { get; init; }

    public Version? InstalledVersion { get; init; }

    public string Destination => Path.Combine(EffectsFolders[0], PluginCopy.FolderName);

    public bool IsPortable => Installations is [{ Edition: Edition.Portable }];

    public bool IsPerUser => Paths.Same(EffectsFolders[0], PerUserFolder);

    public bool HasSomethingToRemove => EffectsFolders.Any(PluginCopy.HasTraceIn);

    /// <summary>Whether a folder must change that may be closed to all but administrators.</summary>
    public bool ReachesBeyondDocuments => !IsPerUser || EffectsFolders.Skip(1).Any(PluginCopy.HasTraceIn);

    /// <summary>Whether a Paint.NET running from this folder may have the plugin loaded.</summary>
    public bool IsLoadedBy(string? runningFolder) =>
        runningFolder is null || Installations.Any(found => found.Folder is null || Paths.Same(found.Folder, runningFolder));
}
