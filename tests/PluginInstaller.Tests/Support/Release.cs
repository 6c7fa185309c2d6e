using System.Text;

namespace Enhance.PluginInstaller.Tests.Support;

/// <summary>Two versions of the plugin folder, as text by file name. The old one has a DLL that the new one lacks.</summary>
internal static class Release
{
    public const string Plugin = "Enhance.PdnPlugin.dll";
    public const string Toolkit = "CommunityToolkit.HighPerformance.dll";
    public const string Dependencies = "Enhance.PdnPlugin.deps.json";

    public static SortedDictionary<string, string> Old => Of("0.9.0", Plugin, "Enhance.Core.dll", Toolkit, "Retired.dll");

    public static SortedDictionary<string, string> New => Of("1.0.0", Plugin, "Enhance.Core.dll", Toolkit);

    public static Payload Payload() => new(New.ToDictionary(file => file.Key, file => Encoding.UTF8.GetBytes(file.Value)));

    private static SortedDictionary<string, string> Of(string version, params string[] libraries)
    {
        string assets = string.Join(", ", libraries.Select(name => $"\"lib/net8.0/{name}\": {{}}"));
        return new(libraries.ToDictionary(name => name, _ => version))
        {
            [Dependencies] = $$"""{ "targets": { "net9.0": { "Empty/1": {}, "Plugin/{{version}}": { "runtime": { {{assets}} } } } } }""",
            ["LICENSE.txt"] = $"licence {version}",
        };
    }
}
