using NetVips;

namespace Enhance.PdnPlugin.Tests;

public sealed class ColourProfileTests
{
    private static readonly Picture Scene = Picture.Scene(200, 150, level: 70);

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void The_document_s_profile_reaches_analysis_and_every_tile(string id)
    {
        byte[] profile = Image.ProfileLoad("p3");
        Picture actual = Apply(id, Document.WithProfile(profile));
        Pictures.AssertSame(Scene.ThroughCore(Built.Method(id).Defaults, encoding: ColourEncoding.FromIcc(profile)), actual);
        Assert.NotNull(actual.FirstDifference(Built.Apply(id, Scene)));
    }

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void An_sRGB_profile_changes_nothing(string id) =>
        Pictures.AssertSame(Scene.ThroughCore(Built.Method(id).Defaults), Apply(id, Document.WithProfile(Image.ProfileLoad("srgb"))));

    [Fact]
    public void A_profile_that_is_missing_unreadable_or_unsupported_silently_means_sRGB()
    {
        Document[] documents =
        [
            Document.WithoutContext, Document.WhoseContextThrows, Document.WhoseProfileThrows, Document.WithProfile([]),
            Document.WithProfile(Image.ProfileLoad("p3")[..200]), Document.WithProfile(Image.ProfileLoad("cmyk")),
        ];
        Picture expected = Scene.ThroughCore(Methods.Auto.Defaults);
        Assert.All(documents, document => Pictures.AssertSame(expected, Apply("auto", document)));
    }

    private static Picture Apply(string id, Document document)
    {
        using var run = new CheckedRun(Built.Effect(id), Scene, document: document);
        return run.Render(Built.Effect(id).CreateToken());
    }
}
