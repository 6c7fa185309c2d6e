using PaintDotNet.Effects;

namespace Enhance.PdnPlugin.Tests;

/// <summary>The check box "Use the paper's settings".</summary>
public sealed class PaperSettingsTests
{
    private static readonly Picture Scene = Picture.Scene(90, 70, level: 70);

    [Theory, MemberData(nameof(Built.Papers), MemberType = typeof(Built))]
    public void It_gives_the_paper_preset_wherever_the_greyed_controls_stand(string id)
    {
        Picture expected = Scene.ThroughCore(Built.Method(id).PaperPreset!);
        using var run = new CheckedRun(Built.Effect(id), Scene);
        Pictures.AssertSame(expected, run.Render(Built.Effect(id).CreateToken(("paper", 1))));
        Pictures.AssertSame(expected, run.Render(Built.Effect(id).CreateToken([("paper", 1), .. Overridden(id).Select(parameter => (parameter.Id, parameter.Minimum))])));
        Assert.NotNull(run.Render(Built.Effect(id).CreateToken()).FirstDifference(expected));
    }

    [Theory, MemberData(nameof(Built.Papers), MemberType = typeof(Built))]
    public void It_greys_every_control_but_Amount_with_Automatic_on_or_off(string id)
    {
        MenuItem effect = Built.Effect(id);
        (string, double)[] manual = [.. Overridden(id).Where(parameter => parameter.Id == "automatic").Select(parameter => (parameter.Id, 0.0))];
        IEnumerable<string> overridden = Overridden(id).Select(parameter => parameter.Id);

        Assert.Equal(overridden, effect.Greyed(("paper", 1)));
        Assert.Equal(overridden, effect.Greyed([("paper", 1), .. manual]));
        Assert.Equal(Overridden(id).Where(parameter => parameter.ChosenBy is not null).Select(parameter => parameter.Id), effect.Greyed());
        Assert.Empty(effect.Greyed(manual));
    }

    [Theory, MemberData(nameof(Built.Papers), MemberType = typeof(Built))]
    public void Amount_still_blends(string id)
    {
        PropertyBasedEffectConfigToken token = Built.Effect(id).CreateToken(("paper", 1), ("amount", 40));
        Pictures.AssertSame(Scene.ThroughCore(Built.Method(id).PaperPreset!.With("amount", 40)), CheckedRun.Apply(Built.Effect(id), Scene, token));
    }

    private static IEnumerable<Parameter> Overridden(string id) => Built.Method(id).Parameters.Where(parameter => parameter.Id != "amount");
}
