namespace Enhance.PluginInstaller;

/// <summary>Everything that can go wrong, and what the user can do about it.</summary>
internal static class Failures
{
    private static string Unchanged => Say("Nothing was changed.");

    public static SetupException NoPaintDotNet() => Failure(ExitCode.NotFound, Say("Paint.NET was not found"),
        Say("Install Paint.NET 5.1 or later, then run Setup again."),
        Say("For a portable copy, drop the folder that holds paintdotnet.exe on Enhance-Setup.exe, or name it with --target."));

    public static SetupException NoClassicEdition() => Failure(ExitCode.NotFound, Say("The classic edition of Paint.NET was not found"),
        Say("Only the classic edition has a plugin folder for all users. "
            + "For the Store edition, each user runs Setup without --all-users."));

    public static SetupException NotAPaintDotNetFolder(string path) => Failure(ExitCode.NotFound, Say("Paint.NET was not found there"),
        $"{path}\n" + (Directory.Exists(path) ? Say("This folder has no paintdotnet.exe.")
            : File.Exists(path) ? Say("This is not a folder.")
            : Say("This folder does not exist.")),
        Say("Instead, drop the folder that holds paintdotnet.exe on Enhance-Setup.exe, or name it with --target."));

    public static SetupException NoDocuments() => Failure(ExitCode.Failed, Say("Your Documents folder was not found"),
        Say("Paint.NET looks for plugins there. If it is on a network or a removable drive, connect that, then run Setup again."));

    public static SetupException TooOld(Installation found) => Failure(ExitCode.TooOld, Say("This Paint.NET is too old"),
        $"{Say("Found:")} {found}", Say("Enhance needs Paint.NET 5.1 or later. Update Paint.NET, then run Setup again."));

    public static SetupException Running() =>
        Failure(ExitCode.Running, Say("Paint.NET is running"), Say("Save your work, close Paint.NET and try again."), Unchanged);

    public static SetupException AnotherSetup() =>
        Failure(ExitCode.InUse, Say("Another Enhance Setup is at work"), Say("Let it finish, then try again."));

    /// <summary>Only a developer can meet it, so it is not translated.</summary>
    public static SetupException NoPayload() => new(ExitCode.Failed, "This build of Setup has no plugin inside",
        "Build it with: bash PluginInstaller/package.sh");

    public static SetupException InTheWay(string path) => Failure(ExitCode.Failed, Say("A file is in the way"),
        $"{path}\n" + Say("This file does not belong to Enhance, which needs that name. Move or rename it, then run Setup again."),
        Unchanged);

    public static SetupException Unchanging(Exception error) => Explain(error, Unchanged);

    public static SetupException Unfinished(Exception error) =>
        Explain(error, Say("Setup could not put everything back. No file is lost, and the next run of Setup repairs the installation."));

    public static SetupException Explain(Exception error) =>
        error as SetupException ?? new(ExitCode.Failed, Say("Setup could not finish"), error.Message);

    private static SetupException Explain(Exception error, string state)
    {
        (ExitCode code, string heading, string advice) = error switch
        {
            UnauthorizedAccessException => (ExitCode.AccessDenied, Say("Setup may not change this folder"),
                Say("Run Setup as an administrator. "
                    + "If the folder is in Documents, allow Setup under Controlled folder access in Windows Security.")),
            _ when FileErrors.IsInUse(error) => (ExitCode.InUse, Say("A file is in use"),
                Say("Close Paint.NET and any other program that has the file open, then try again. If it stays in use, restart Windows.")),
            _ when FileErrors.IsDiskFull(error) => (ExitCode.DiskFull, Say("The disk is full"),
                Say("Free a few megabytes on that drive, then try again.")),
            _ => (ExitCode.Failed, Say("Setup could not change the files"),
                Say("Check that the drive is connected and that no security program blocks Setup, then run it again.")),
        };
        return Failure(code, heading, error.Message.Trim(), advice, state);
    }

    private static SetupException Failure(ExitCode code, string heading, params string[] paragraphs) =>
        new(code, heading, string.Join("\n\n", paragraphs));
}
