namespace Enhance.PluginInstaller.Dialogs;

internal enum Choice
{
    Install,
    Remove,
    Retry,
    Cancel,
    Close,
}
