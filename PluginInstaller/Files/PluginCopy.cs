using System.Reflection;
using System.Text.Json;

namespace Enhance.PluginInstaller.Files;

/// <summary>Our files in one folder that Paint.NET loads from, whether Setup or a person put them there.</summary>
internal sealed record PluginCopy(string Folder, IReadOnlyList<string> Files)
{
    public const string FolderName = "Enhance";
    private const string PluginAssembly = "Enhance.PdnPlugin";
    private const string Dependencies = PluginAssembly + ".deps.json";

    private static readonly string[] OwnNames = [PluginAssembly + ".dll", PluginAssembly + ".pdb", Dependencies, "Enhance.Core.dll", "Enhance.Core.pdb"];

    // Another plugin may have files of these names too.
    private static readonly string[] CommonNames = ["CommunityToolkit.HighPerformance.dll", "LICENSE.txt", "THIRD-PARTY-NOTICES.txt"];

    // The default options would skip hidden files, which Paint.NET may well load.
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = true };

    /// <summary>Looks where Paint.NET does: in the Effects folder, and one folder below it.</summary>
    public static IEnumerable<PluginCopy> FindIn(string effects) => Directory.Exists(effects)
        ? Directory.GetDirectories(effects, "*", Everything).Order().Prepend(effects).Where(Directory.Exists)
            .Select(folder => new PluginCopy(folder, OwnFiles(folder, isEffects: folder == effects)))
            .Where(copy => copy.Files.Count > 0)
        : [];

    /// <summary>Whether there is a copy, or one that an interrupted run has moved aside.</summary>
    public static bool HasTraceIn(string effects) => FindIn(effects).Any() || new WorkFolder(effects).Exists;

    /// <summary>Whether this is the DLL with the effects, also under a name such as "Enhance.PdnPlugin (1).dll".</summary>
    public static bool IsPlugin(string file) => Paths.IsNamed(file, PluginAssembly + ".dll")
        || (IsDll(file) && Path.GetFileName(file).Contains(FolderName, StringComparison.OrdinalIgnoreCase) && AssemblyNameOf(file) == PluginAssembly);

    private static string[] OwnFiles(string folder, bool isEffects)
    {
        string[] files = Directory.GetFiles(folder, "*", Everything);
        string[] certain = [.. files.Where(file => IsAmong(OwnNames, file) || IsPlugin(file))];

        // Enhance.Core.dll alone, outside our folder, may serve someone else's plugin.
        bool isHome = !isEffects && Paths.IsNamed(folder, FolderName);
        if (certain.Length == 0 || !(isHome || certain.Any(IsPlugin))) return [];

        string[] companions = [.. CommonNames, .. ListedIn(Path.Combine(folder, Dependencies))];
        string[] likely = [.. certain.Union(files.Where(file => IsAmong(companions, file)))];
        bool isShared = isEffects || (!isHome && files.Except(likely).Any(IsDll));
        return isShared ? certain : likely;
    }

    /// <summary>The DLLs that this copy came with, so that one dropped by a later version does not stay behind.</summary>
    private static string[] ListedIn(string dependencies)
    {
        try
        {
            using JsonDocument json = JsonDocument.Parse(File.ReadAllText(dependencies));
            return [.. json.RootElement.GetProperty("targets").EnumerateObject()
                .SelectMany(target => target.Value.EnumerateObject())
                .SelectMany(library => library.Value.TryGetProperty("runtime", out JsonElement runtime) ? runtime.EnumerateObject().ToArray() : [])
                .Select(asset => Path.GetFileName(asset.Name))];
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException || FileErrors.IsFileError(error))
        {
            return [];
        }
    }

    private static string? AssemblyNameOf(string file)
    {
        try
        {
            return AssemblyName.GetAssemblyName(file).Name;
        }
        catch (Exception error) when (error is BadImageFormatException || FileErrors.IsFileError(error))
        {
            return null;
        }
    }

    private static bool IsAmong(string[] names, string file) => names.Contains(Path.GetFileName(file), Paths.Comparer);

    private static bool IsDll(string file) => file.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);
}
