using System.Collections.Concurrent;
using System.Globalization;

namespace Enhance.PdnPlugin;

/// <summary>Texts in Paint.NET's language, which it sets as the UI culture of all threads.</summary>
internal static class Words
{
    private static readonly ConcurrentDictionary<string, Language> Loaded = [];

    private static Language Current => Loaded.GetOrAdd(CultureInfo.CurrentUICulture.Name, tag => new Language(tag));

    public static string Say(string english) => Current.Say(english);

    public static string Say(string english, string value) => Current.Say(english, value);
}
