using System.Reflection;
using PaintDotNet.Effects;

namespace Enhance.SimulatedHost;

/// <summary>A plugin folder, loaded in a context of its own.</summary>
public sealed class Plugin
{
    private const string DepsSuffix = ".deps.json";
    private static readonly string[] HostAssemblies = ["PaintDotNet.", "System.Drawing.Common", "System.Private.Windows", "Microsoft.Win32.SystemEvents"];

    private Plugin(IReadOnlyList<MenuItem> effects) => Effects = effects;

    /// <summary>The folder that UsePlugin.targets puts beside a program.</summary>
    public static string BuiltFolder => Path.Combine(AppContext.BaseDirectory, "plugin");

    /// <summary>Every public concrete effect class, by class name.</summary>
    public IReadOnlyList<MenuItem> Effects { get; }

    /// <summary>The effect with this name in the menu.</summary>
    public MenuItem this[string name] => Effects.FirstOrDefault(effect => effect.Name == name)
        ?? throw new HostFaultException($"No effect is named '{name}'. There are: {string.Join(", ", Effects)}.");

    /// <summary>Each call gives a separate copy, with its own statics.</summary>
    public static Plugin Load(string folder)
    {
        if (!Directory.Exists(folder)) throw new HostFaultException($"There is no folder {folder}.");
        if (Directory.GetFiles(folder, "*" + DepsSuffix) is not [string deps]) throw new HostFaultException($"{folder} must hold exactly one {DepsSuffix}.");
        RejectHostAssemblies(folder, deps);

        string path = Path.GetFullPath(deps[..^DepsSuffix.Length] + ".dll");
        if (!File.Exists(path)) throw new HostFaultException($"{path} is missing.");
        Assembly assembly = new PluginLoadContext(path).LoadFromAssemblyPath(path);
        MenuItem[] effects = [.. assembly.GetExportedTypes()
            .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(PropertyBasedBitmapEffect)))
            .OrderBy(type => type.Name, StringComparer.Ordinal)
            .Select(type => new MenuItem(type))];
        return effects.Length > 0 ? new Plugin(effects) : throw new HostFaultException($"{path} has no effect.");
    }

    private static void RejectHostAssemblies(string folder, string deps)
    {
        string listed = File.ReadAllText(deps);
        foreach (string name in HostAssemblies)
        {
            if (Directory.GetFiles(folder, name + "*", SearchOption.AllDirectories) is [string file, ..])
                throw new HostFaultException($"{file} must not be shipped: Paint.NET supplies it.");
            if (listed.Contains(name, StringComparison.Ordinal)) throw new HostFaultException($"{deps} must not list {name.TrimEnd('.')}: Paint.NET supplies it.");
        }
    }
}
