using System.Drawing;
using System.Globalization;
using PaintDotNet.Effects;
using PaintDotNet.PropertySystem;

namespace Enhance.PdnPlugin.Tests;

public sealed class DialogTests
{
    private static readonly Picture Scene = Picture.Scene(90, 70, level: 70);

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void The_dialog_opens_at_the_defaults(string id) => Pictures.AssertSame(Scene.ThroughCore(Built.Method(id).Defaults), Built.Apply(id, Scene));

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void No_token_means_the_defaults(string id) => Pictures.AssertSame(Built.Apply(id, Scene), CheckedRun.Apply(Built.Effect(id), Scene, token: null));

    [Theory]
    [InlineData("auto", "amount brightness shadows highlights local-contrast colour noise-reduction")]
    [InlineData("pnae", "amount automatic c2 c1 radius sigma noise-reduction protect-colours protect-blacks")]
    [InlineData("nnae", "amount automatic c2 c1 radius sigma sigma-range noise-reduction protect-colours protect-blacks")]
    [InlineData("indane", "amount automatic lift power scale-small scale-medium scale-large colour-factor noise-reduction protect-colours protect-blacks")]
    [InlineData("oblcae", "amount automatic passes contrast radius noise-reduction protect-colours protect-blacks")]
    [InlineData("snrf", "amount sigma power bilateral-sigma sigma-range noise-reduction protect-blacks")]
    public void A_token_with_only_the_properties_of_version_1_0_still_works(string id, string releasedNames)
    {
        PropertyBasedEffectConfigToken current = Built.Effect(id).CreateToken(("amount", 60), ("noise-reduction", 20));
        var released = new PropertyCollection(releasedNames.Split(' ').Select(name => Assert.IsAssignableFrom<Property>(current.GetProperty(name))), []);
        Picture expected = Scene.ThroughCore(Built.Method(id).Defaults.With("amount", 60).With("noise-reduction", 20));
        Pictures.AssertSame(expected, CheckedRun.Apply(Built.Effect(id), Scene, new PropertyBasedEffectConfigToken(released)));
    }

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void Both_ends_of_every_control_reach_the_core(string id)
    {
        Method method = Built.Method(id);
        using var run = new CheckedRun(Built.Effect(id), Scene);
        foreach (Parameter parameter in method.Parameters)
        {
            foreach (double end in new[] { parameter.Minimum, parameter.Maximum })
            {
                Settings settings = method.Defaults.With(parameter.Id, end);
                Pictures.AssertSame(Scene.ThroughCore(settings), run.Render(Built.Token(settings)), settings.ToString());
            }
        }
    }

    [Theory]
    [InlineData("pnae", "c2")]
    [InlineData("nnae", "c2")]
    [InlineData("indane", "lift power")]
    [InlineData("oblcae", "passes")]
    public void What_Automatic_chooses_is_greyed_from_the_start_and_follows_it(string id, string chosen)
    {
        MenuItem effect = Built.Effect(id);
        Assert.Equal(chosen.Split(' '), effect.Greyed());
        Assert.Empty(effect.Greyed(("automatic", 0)));
        Assert.Equal(chosen.Split(' '), effect.Greyed(("automatic", 0), ("automatic", 1)));
        Assert.Equal(chosen.Split(' '), effect.Greyed(("paper", 1), ("paper", 0)));
    }

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void Switching_tabs_keeps_the_renderer(string id)
    {
        // The mask is locked once for each renderer that is made, and for nothing else.
        using BgraImage source = Scene.ToImage();
        SelectionMask selection = SelectionMask.SoftEllipse(Scene.Width, Scene.Height, new Rectangle(10, 10, 60, 50));
        using var run = new EffectRun(Built.Effect(id), source.AsBuffer(), selection);
        run.SetToken(Built.Effect(id).CreateToken());
        run.SetToken(Built.Effect(id).CreateToken(("tab", 1)));
        Assert.Single(run.MaskLocks);

        run.SetToken(Built.Effect(id).CreateToken(("tab", 1), ("amount", 50)));
        Assert.Equal(2, run.MaskLocks.Count);
    }

    [Fact]
    public void The_gray_point_is_greyed_until_Automatic_is_off_and_spans_the_picture()
    {
        MenuItem effect = Built.Effect("cast");
        Assert.Equal(["gray-point"], effect.Greyed());
        Assert.Empty(effect.Greyed(("automatic", 0)));

        PropertyBasedEffectConfigToken token = effect.CreateToken(("automatic", 0), ("gray-point.x", 0.8), ("gray-point.y", -0.9));
        Settings settings = Methods.Cast.Defaults.With("gray-x", 90).With("gray-y", 5);
        Pictures.AssertSame(Scene.ThroughCore(settings), CheckedRun.Apply(effect, Scene, token));
    }

    [Fact]
    public void A_greyed_slider_has_no_effect_until_Automatic_is_off()
    {
        using var run = new CheckedRun(Built.Effect("pnae"), Scene);
        Picture automatic = run.Render(Built.Effect("pnae").CreateToken());
        Pictures.AssertSame(automatic, run.Render(Built.Effect("pnae").CreateToken(("c2", 3))));
        Assert.NotNull(run.Render(Built.Effect("pnae").CreateToken(("c2", 3), ("automatic", 0))).FirstDifference(automatic));
    }

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void Every_value_that_the_help_names_can_be_typed(string id) => Assert.All(Built.Method(id).Parameters, parameter =>
    {
        double[] values = [parameter.Minimum, parameter.Maximum, parameter.Default, parameter.PaperValue, parameter.Step];
        Assert.All(values, value => Assert.Equal(value, Math.Round(value, parameter.DecimalPlaces)));
    });

    [Fact]
    public void A_decimal_comma_in_the_user_s_locale_changes_nothing()
    {
        Settings settings = Methods.Pnae.Defaults.With("c2", 0.55);
        Picture expected = Scene.ThroughCore(settings);
        CultureInfo original = CultureInfo.CurrentCulture, comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = comma;
        try
        {
            Pictures.AssertSame(expected, CheckedRun.Apply(Built.Effect("pnae"), Scene, Built.Token(settings)));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }
}
