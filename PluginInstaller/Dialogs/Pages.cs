namespace Enhance.PluginInstaller.Dialogs;

/// <summary>The words of each step.</summary>
internal static class Pages
{
    private static readonly string Product = $"Enhance {typeof(Pages).Assembly.GetName().Version!.ToString(3)}";

    public static Page Help { get; } = new($"{Product} Setup", """
        Installs the Enhance effects for Paint.NET 5.1 or later.

        Enhance-Setup [FOLDER] [OPTIONS]

        --target FOLDER
            Use the Paint.NET in FOLDER, which holds paintdotnet.exe.
        --all-users
            Install into the classic edition's own folder (needs administrator rights).
        --uninstall
            Remove the effects.
        --quiet
            Open no window and ask nothing.
        --help
            Show this text.

        Exit codes: 0 done, 1 other failure, 2 wrong arguments, 3 Paint.NET not found,
        4 Paint.NET too old, 5 Paint.NET running, 6 file in use, 7 rights missing,
        8 disk full, 9 cancelled.
        """);

    public static Page BadArguments(string error) => new(error, "Enhance-Setup --help lists the options.") { IsError = true };

    public static Page Failure(SetupException failure) => new(failure.Message, failure.Advice) { IsError = true };

    public static Page Question(Plan plan, bool removeOnly, bool isAdministrator)
    {
        Page page = removeOnly
            ? new Page(Say("Remove Enhance from Paint.NET?"), Paragraphs(Found(plan), List(Say("Remove from:"), Folders(plan))))
            : plan.Obstacle is { } obstacle
            ? new Page(obstacle.Message, Paragraphs(obstacle.Advice, List(Say("Enhance can still be removed from:"), Folders(plan))))
            : new Page(Say("Install {0} for Paint.NET?", Product), Paragraphs(Found(plan), Destination(plan), Replaced(plan)));
        bool needsRights = !isAdministrator && !plan.IsPortable && plan.ReachesBeyondDocuments;
        return page with
        {
            IsError = !removeOnly && plan.Obstacle is not null,
            Buttons = removeOnly ? [Choice.Remove, Choice.Cancel]
                : plan.Obstacle is null ? [Choice.Install, Choice.Remove, Choice.Cancel]
                : [Choice.Close, Choice.Remove],
            Disabled = plan.HasSomethingToRemove ? [] : [Choice.Remove],
            Shielded = needsRights ? [Choice.Install, Choice.Remove] : [],
        };
    }

    public static Page Installed(Plan plan) => new(Say("{0} is installed", Product), Paragraphs(
        Say("Start Paint.NET, open a photo and choose Effects > Enhance. Try Auto Enhance first."),
        $"{Say("Installed in:")}\n{plan.Destination}"));

    public static Page Removed(Plan plan) => new(Say("Enhance is removed"), Paragraphs(
        Say("The effects are gone from Paint.NET's menu."),
        List(Say("Files that are not part of Enhance were left in:"), Folders(plan).Except(plan.EffectsFolders).Where(HasContent))));

    public static Page NothingToRemove(Plan plan) => new(
        Say("Enhance is not installed"),
        Paragraphs(Say("There is nothing to remove."), List(Say("Setup looked in:"), plan.EffectsFolders)));

    private static string Found(Plan plan) =>
        List(Say("Found:"), plan.Installations.Select(found => found.IsTooOld ? Say("{0} (too old for Enhance)", $"{found}") : $"{found}"));

    private static string Destination(Plan plan) =>
        (plan.IsPortable ? Say("Install in:") : plan.IsPerUser ? Say("Install for you in:") : Say("Install for all users in:"))
        + $"\n{plan.Destination}";

    private static string Replaced(Plan plan) => Paragraphs(
        plan.InstalledVersion is { } version ? Say("This replaces Enhance {0}.", $"{version.Major}.{version.Minor}.{version.Build}")
            : plan.Copies.Count > 0 ? Say("This replaces the copy that is installed now.")
            : "",
        List(
            Say("So that the effects appear only once, Enhance is removed from:"),
            Folders(plan).Where(folder => !Paths.Same(folder, plan.Destination))));

    private static IEnumerable<string> Folders(Plan plan) => plan.Copies.Select(copy => copy.Folder);

    private static bool HasContent(string folder) => Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any();

    private static string List(string label, IEnumerable<string> lines) => lines.Any() ? string.Join('\n', lines.Prepend(label)) : "";

    private static string Paragraphs(params string[] paragraphs) => string.Join("\n\n", paragraphs.Where(paragraph => paragraph != ""));
}
