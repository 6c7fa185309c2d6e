namespace Enhance.PluginInstaller.Detection;

/// <summary>Chooses the installation and the Effects folder.</summary>
internal sealed class Planner(IMachine machine)
{
    private readonly Finder finder = new(machine);

    public Plan Make(Options options)
    {
        Installation? classic = finder.Classic();
        Installation? given = options.Target is not null ? finder.At(options.Target) : options.AllUsers ? null : finder.AtStart();
        if (given is not null && !Paths.Same(given.Folder, classic?.Folder)) return Describe([given], [EffectsIn(given.Folder)]);

        string? perUser = EffectsIn(finder.AppFiles);
        string? allUsers = EffectsIn(classic?.Folder);
        Installation? store = finder.Store();

        // Moving an all-users copy into Documents would take it from the other users. Only the Store edition needs that.
        bool staysWithAllUsers = allUsers is not null && store is null && PluginCopy.HasTraceIn(allUsers);
        bool forAllUsers = options.AllUsers || given is not null || staysWithAllUsers || (perUser is null && classic is not null);

        Installation?[] found = forAllUsers ? [classic] : [classic, store];
        if (!forAllUsers && (classic ?? store) is null && Directory.Exists(finder.AppFiles)) found = [new Installation(Edition.Unknown, null)];

        Plan plan = Describe(found, forAllUsers ? [allUsers, perUser] : [perUser, allUsers]) with { PerUserFolder = perUser };
        if (options.AllUsers && classic is null) return plan with { Obstacle = Failures.NoClassicEdition() };
        return store is not null && plan.EffectsFolders.Count == 0 ? plan with { Obstacle = Failures.NoDocuments() } : plan;
    }

    private static string? EffectsIn(string? folder) => folder is null ? null : Path.Combine(folder, "Effects");

    private Plan Describe(Installation?[] found, string?[] effectsFolders)
    {
        Installation[] installations = [.. found.OfType<Installation>()];
        string[] folders = [.. effectsFolders.OfType<string>()];
        PluginCopy[] copies = [.. folders.SelectMany(PluginCopy.FindIn)];
        return new Plan
        {
            Installations = installations,
            EffectsFolders = folders,
            Copies = copies,
            InstalledVersion = copies.SelectMany(copy => copy.Files).Where(PluginCopy.IsPlugin).Max(machine.VersionOf),
            Obstacle = installations.Length == 0 ? Failures.NoPaintDotNet()
                : installations.All(installation => installation.IsTooOld) ? Failures.TooOld(installations[0])
                : null,
        };
    }
}
