namespace Enhance.PluginInstaller.Detection;

internal enum Edition
{
    Classic,
    Store,
    Portable,

    /// <summary>Known only by its plugin folder in Documents.</summary>
    Unknown,
}
