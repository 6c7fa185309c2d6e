using System.Collections;
using System.Resources;

namespace Enhance.Languages;

/// <summary>The texts of one language, by their English. They are in the assembly itself: a plugin's satellites may not load.</summary>
internal sealed class Language
{
    private readonly Dictionary<string, string> texts = [];

    /// <param name="tag">Such as de-AT. What it lacks comes from its parents, and then stays English.</param>
    public Language(string tag)
    {
        foreach (string name in Lineage(tag))
        {
            using Stream? stream = typeof(Language).Assembly.GetManifestResourceStream($"Languages.{name}.resources");
            if (stream is null) continue;
            using var reader = new ResourceReader(stream);
            foreach (DictionaryEntry entry in reader)
            {
                if (entry.Value is string { Length: > 0 } text) texts.TryAdd((string)entry.Key, text);
            }
        }
    }

    public string Say(string english) => texts.GetValueOrDefault(english, english);

    /// <summary>With the value in place of {0}. It is not a format string, so a stray brace in a translation cannot fail.</summary>
    public string Say(string english, string value) => Say(english).Replace("{0}", value, StringComparison.Ordinal);

    /// <summary>By name alone, because Setup runs without culture data. A Chinese region names its script only by custom.</summary>
    private static IEnumerable<string> Lineage(string tag)
    {
        string[] parts = tag.Split('-');
        for (int count = parts.Length; count > 0; count--) yield return string.Join('-', parts[..count]);
        if (parts[0] == "zh") yield return parts is [_, "TW" or "HK" or "MO" or "CHT" or "Hant", ..] ? "zh-Hant" : "zh-Hans";
    }
}
