namespace Enhance.PluginInstaller;

/// <summary>Everything that can go wrong, and what the user can do about it.</summary>
internal static class Failures
{
    private const string Unchanged = "Nothing was changed.";
    private const string DropTheFolder = "drop the folder that holds paintdotnet.exe on Enhance-Setup.exe, or name it with --target.";

    public static SetupException NoPaintDotNet() => new(ExitCode.NotFound, "Paint.NET was not found",
        $"Install Paint.NET 5.1 or later, then run Setup again.\n\nFor a portable copy, {DropTheFolder}");

    public static SetupException NoClassicEdition() => new(ExitCode.NotFound, "The classic edition of Paint.NET was not found",
        "Only the classic edition has a plugin folder for all users. For the Store edition, each user runs Setup without --all-users.");

    public static SetupException NotAPaintDotNetFolder(string path) => new(ExitCode.NotFound, "Paint.NET was not found there",
        $"{path}\n{(Directory.Exists(path) ? "has no paintdotnet.exe" : File.Exists(path) ? "is not a folder" : "does not exist")}.\n\nInstead, {DropTheFolder}");

    public static SetupException NoDocuments() => new(ExitCode.Failed, "Your Documents folder was not found",
        "Paint.NET looks for plugins there. If it is on a network or a removable drive, connect that, then run Setup again.");

    public static SetupException TooOld(Installation found) => new(ExitCode.TooOld, "This Paint.NET is too old",
        $"Found: {found}\n\nEnhance needs Paint.NET 5.1 or later. Update Paint.NET, then run Setup again.");

    public static SetupException Running() => new(ExitCode.Running, "Paint.NET is running",
        $"Save your work, close Paint.NET and try again.\n\n{Unchanged}");

    public static SetupException AnotherSetup() => new(ExitCode.InUse, "Another Enhance Setup is at work", "Let it finish, then try again.");

    public static SetupException NoPayload() => new(ExitCode.Failed, "This build of Setup has no plugin inside",
        "Build it with: bash PluginInstaller/package.sh");

    public static SetupException InTheWay(string path) => new(ExitCode.Failed, "A file is in the way",
        $"{path}\ndoes not belong to Enhance, which needs that name. Move or rename it, then run Setup again.\n\n{Unchanged}");

    public static SetupException Unchanging(Exception error) => Explain(error, Unchanged);

    public static SetupException Unfinished(Exception error) =>
        Explain(error, "Setup could not put everything back. No file is lost, and the next run of Setup repairs the installation.");

    public static SetupException Explain(Exception error) =>
        error as SetupException ?? new(ExitCode.Failed, "Setup could not finish", error.Message);

    private static SetupException Explain(Exception error, string state)
    {
        (ExitCode code, string heading, string advice) = error switch
        {
            UnauthorizedAccessException => (ExitCode.AccessDenied, "Setup may not change this folder",
                "Run Setup as an administrator. If the folder is in Documents, allow Setup under Controlled folder access in Windows Security."),
            _ when FileErrors.IsInUse(error) => (ExitCode.InUse, "A file is in use",
                "Close Paint.NET and any other program that has the file open, then try again. If it stays in use, restart Windows."),
            _ when FileErrors.IsDiskFull(error) => (ExitCode.DiskFull, "The disk is full", "Free a few megabytes on that drive, then try again."),
            _ => (ExitCode.Failed, "Setup could not change the files",
                "Check that the drive is connected and that no security program blocks Setup, then run it again."),
        };
        return new SetupException(code, heading, $"{error.Message.Trim()}\n\n{advice}\n\n{state}");
    }
}
