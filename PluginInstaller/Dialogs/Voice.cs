namespace Enhance.PluginInstaller.Dialogs;

/// <summary>Decides whether a message goes to the terminal, to a dialog or to both.</summary>
internal sealed class Voice(IUser user, bool quiet)
{
    public ExitCode Tell(Page page, ExitCode code)
    {
        user.Print(page);
        if (!quiet) user.Show(page);
        return code;
    }

    /// <summary>For answers to what was typed: a dialog only if there is no terminal.</summary>
    public ExitCode TellOnce(Page page, ExitCode code)
    {
        if (!user.HasTerminal) return Tell(page, code);
        user.Print(page);
        return code;
    }

    public bool OfferRetry(Page page)
    {
        user.Print(page);
        return !quiet && user.Show(page with { Buttons = [Choice.Retry, Choice.Cancel] }) == Choice.Retry;
    }
}
