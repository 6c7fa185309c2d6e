namespace Enhance.PluginInstaller.Dialogs;

internal interface IUser
{
    /// <summary>Whether printed text goes anywhere. After a double-click it does not.</summary>
    bool HasTerminal { get; }

    void Print(Page page);

    /// <summary>Opens a dialog and waits. Close, Escape and the close box give <see cref="Choice.Cancel"/>.</summary>
    Choice Show(Page page);
}
