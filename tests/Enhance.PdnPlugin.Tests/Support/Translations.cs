using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Enhance.PdnPlugin.Tests;

/// <summary>The files in languages/, and the English that they must cover.</summary>
public static partial class Translations
{
    public const string British = "en-GB";

    public static TheoryData<string> All =>
        [.. Directory.GetFiles(Repository.File("languages"), "*.resx").Select(Path.GetFileNameWithoutExtension).OfType<string>()];

    /// <summary>What the methods declare for a dialog, and every literal that the plugin's or Setup's code passes to Say.</summary>
    public static SortedSet<string> English { get; } = new(Methods.All.SelectMany(Declared).Concat(Said()), StringComparer.Ordinal);

    public static Dictionary<string, string> Read(string language) =>
        XDocument.Load(Repository.File("languages", $"{language}.resx")).Root!.Elements("data")
            .ToDictionary(entry => entry.Attribute("name")!.Value, entry => entry.Element("value")!.Value);

    private static List<string> Declared(Method method)
    {
        List<string?> texts = [method.Name, method.Point?.Label, method.Point?.Description];
        foreach (Parameter parameter in method.Parameters.Where(parameter => parameter != method.Point?.X && parameter != method.Point?.Y))
            texts.AddRange([parameter.Label, parameter.Description]);
        method.HelpIn(text =>
        {
            texts.Add(text);
            return text;
        });
        return [.. texts.OfType<string>()];
    }

    private static IEnumerable<string> Said() =>
        from folder in new[] { Repository.File("src", "Enhance.PdnPlugin"), Repository.File("PluginInstaller") }
        from file in Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)
        from call in Call().Matches(File.ReadAllText(file))
        select string.Concat(call.Groups["part"].Captures.Select(part => part.Value));

    [GeneratedRegex("""\bSay\(\s*"(?<part>[^"]*)"(\s*\+\s*"(?<part>[^"]*)")*""")]
    private static partial Regex Call();
}
