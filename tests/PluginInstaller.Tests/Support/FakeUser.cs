namespace Enhance.PluginInstaller.Tests.Support;

internal sealed class FakeUser : IUser
{
    public bool HasTerminal { get; set; } = true;

    public List<Page> Printed { get; } = [];

    public List<Page> Shown { get; } = [];

    /// <summary>Unless told otherwise, presses the default button, but never tries again.</summary>
    public Func<Page, Choice> Answer { get; set; } = page => page.Buttons[0] == Choice.Retry ? Choice.Cancel : page.Buttons[0];

    public string LastPrinted => Printed[^1].ToString();

    public void Print(Page page) => Printed.Add(page);

    public Choice Show(Page page)
    {
        Shown.Add(page);
        return Answer(page);
    }
}
