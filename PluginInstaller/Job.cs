namespace Enhance.PluginInstaller;

/// <summary>What to change on disk.</summary>
/// <param name="Remove">Whether to remove the plugin instead of installing it.</param>
/// <param name="EffectsFolders">Every folder that this Paint.NET loads from. An installation goes into the first.</param>
internal sealed record Job(bool Remove, IReadOnlyList<string> EffectsFolders)
{
    private const string ElevatedFlag = "--elevated-job";

    /// <summary>The elevated process is told the folders, because it may run as another user, with other Documents.</summary>
    public string[] ToArguments() => [ElevatedFlag, Remove ? "remove" : "install", .. EffectsFolders];

    public static Job? FromArguments(string[] arguments) =>
        arguments is [ElevatedFlag, "install" or "remove", _, ..] ? new Job(arguments[1] == "remove", arguments[2..]) : null;
}
