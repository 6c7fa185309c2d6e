using System.Runtime.Versioning;

namespace Enhance.PluginInstaller.Windows;

[SupportedOSPlatform("windows")]
internal sealed class WindowsUser : IUser
{
    private readonly Terminal terminal = new();

    public bool HasTerminal => terminal.Exists;

    public void Print(Page page) => terminal.WriteLine(page.ToString(), page.IsError);

    public Choice Show(Page page) => TaskDialog.Show(page);
}
