namespace Enhance.PluginInstaller.Dialogs;

/// <summary>Texts in the language of this run.</summary>
internal static class Words
{
    private static readonly Language English = new("en");
    private static readonly AsyncLocal<Language?> Chosen = new();

    private static Language Current => Chosen.Value ?? English;

    public static void Speak(string tag) => Chosen.Value = new Language(tag);

    public static string Say(string english) => Current.Say(english);

    public static string Say(string english, string value) => Current.Say(english, value);
}
