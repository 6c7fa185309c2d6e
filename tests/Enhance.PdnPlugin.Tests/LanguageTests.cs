using System.Globalization;
using System.Text.RegularExpressions;

namespace Enhance.PdnPlugin.Tests;

/// <summary>The translations, and that nothing but words follows the language.</summary>
public sealed partial class LanguageTests : IDisposable
{
    private static readonly Picture Scene = Picture.Scene(90, 70, level: 70);

    private readonly Type[] classes = [.. Methods.All.Select(method => Built.Effect(method.Id).Type)];

    private readonly (CultureInfo Numbers, CultureInfo Words) before = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);

    public void Dispose() => (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = before;

    [Theory, MemberData(nameof(Translations.All), MemberType = typeof(Translations))]
    public void No_text_is_missing_or_stale(string language)
    {
        Dictionary<string, string> texts = Translations.Read(language);
        IEnumerable<string> wanted = Translations.English.Where(text => language != Translations.British || American().IsMatch(text));
        string[] missing = [.. wanted.Except(texts.Keys)], stale = [.. texts.Keys.Except(wanted)];

        Assert.True(missing.Length + stale.Length == 0, $"Missing:\n{string.Join('\n', missing)}\nStale:\n{string.Join('\n', stale)}");
    }

    [Theory, MemberData(nameof(Translations.All), MemberType = typeof(Translations))]
    public void Placeholders_acronyms_and_what_must_be_typed_are_kept(string language) => Assert.All(Translations.Read(language), entry =>
    {
        static string[] Kept(string text) => [.. Literal().Matches(text).Select(match => match.Value).Order(StringComparer.Ordinal)];
        Assert.False(string.IsNullOrWhiteSpace(entry.Value));
        Assert.Equal(Kept(entry.Key), Kept(entry.Value));
    });

    [Theory, MemberData(nameof(Translations.All), MemberType = typeof(Translations))]
    public void Every_dialog_fits_and_is_translated(string language)
    {
        Dictionary<string, string> texts = Translations.Read(language);
        Speak(language);

        Assert.Distinct(classes.Select(type => new MenuItem(type).Name));
        Assert.All(Methods.All.Zip(classes), pair =>
        {
            var item = new MenuItem(pair.Second);
            item.CheckDialog();
            Assert.Equal((texts.GetValueOrDefault(pair.First.Name, pair.First.Name), "Enhance"), (item.Name, item.Submenu));
            string dialog = item.DescribeDialog() + "\n";
            bool IsShown(string text) => Regex.IsMatch(dialog, $"(: |\n){Regex.Escape(text)}( =|\n)");
            Assert.DoesNotContain(texts, entry => entry.Key != entry.Value && IsShown(entry.Key));
        });
    }

    [Theory, MemberData(nameof(Translations.All), MemberType = typeof(Translations))]
    public void Setups_buttons_have_different_keys(string language) => Assert.Distinct(
        Translations.Read(language).Values.Where(text => text.Contains('&'))
            .Select(text => char.ToUpperInvariant(text[text.IndexOf('&') + 1])));

    [Theory]
    [InlineData("en-US", "Fix Color Cast")]
    [InlineData("en-GB", "Fix Colour Cast")]
    [InlineData("de-CH", "de")]
    [InlineData("pt-BR", "pt")]
    [InlineData("pt-PT", "pt")]
    [InlineData("zh-CN", "zh-Hans")]
    [InlineData("zh-TW", "zh-Hant")]
    [InlineData("zh-Hant-HK", "zh-Hant")]
    [InlineData("th-TH", "Fix Color Cast")]
    public void A_language_falls_back_to_its_parent_and_then_to_English(string culture, string fileOrName)
    {
        Type cast = Built.Effect("cast").Type;
        Speak(culture);

        Assert.Equal(fileOrName.Contains(' ') ? fileOrName : Translations.Read(fileOrName)["Fix Color Cast"], new MenuItem(cast).Name);
    }

    [Fact]
    public void American_English_has_no_British_spelling() =>
        Assert.DoesNotContain(Translations.English, text => Regex.IsMatch(text, "olour|[Gg]rey"));

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void Pixels_saved_settings_and_the_cores_words_are_the_same_in_any_culture(string culture) => Assert.All(Methods.All, method =>
    {
        Speak("");
        MenuItem effect = Built.Effect(method.Id);
        Settings settings = method.Defaults.With("amount", 62.5).With(method.Parameters[^2].Id, method.Parameters[^2].Maximum);
        string[] Controls() =>
            [.. Regex.Matches(effect.DescribeDialog(), @"^(\S+ = |Class |Rule: ).*", RegexOptions.Multiline).Select(line => line.Value)];
        (string[] controls, string help, var saved) = (Controls(), method.Help, Built.Token(settings));
        Picture expected = CheckedRun.Apply(effect, Scene, saved);

        Speak(culture);

        Assert.Equal(controls, Controls());
        Assert.Equal(help, method.Help);
        Pictures.AssertSame(expected, CheckedRun.Apply(effect, Scene, saved));
        Pictures.AssertSame(expected, CheckedRun.Apply(effect, Scene, Built.Token(settings)));
    });

    [Fact]
    public void The_message_for_too_large_an_image_is_translated()
    {
        using var run = new EffectRun(Built.Effect("auto"), new PixelBuffer(FirstRow: 0, 40_000, 40_000, 160_000));
        Speak("de-DE");

        Assert.StartsWith("Dieses Bild mit 40.000 x 40.000", Assert.Throws<NotSupportedException>(() => run.SetToken(null)).Message);
    }

    private static void Speak(string culture) => CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new CultureInfo(culture);

    [GeneratedRegex("olor|[Gg]ray")]
    private static partial Regex American();

    [GeneratedRegex(@"\{\d*\}?|&|--[a-z-]+|[A-Za-z-]+\.exe|\((PNAE|NNAE|INDANE|OBLCAE|SNRF|c\d|P)\)")]
    private static partial Regex Literal();
}
