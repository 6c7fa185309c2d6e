using System.Globalization;

namespace Enhance.Cli.Tests;

/// <summary>A command gives exactly what the core gives for the same settings.</summary>
public sealed class EffectTests : CliTest
{
    public static TheoryData<string> Effects => [.. Methods.All.Select(method => method.Id)];

    [Theory]
    [MemberData(nameof(Effects))]
    public void The_defaults_give_the_cores_pixels(string id) => AssertGives(Methods.Find(id)!.Defaults, Repository.File("samples", "rocket.jpg"));

    [Theory]
    [MemberData(nameof(Effects))]
    public void Every_parameter_is_an_option(string id)
    {
        Method method = Methods.Find(id)!;
        string input = Put("in.png"), help = Run(id, "--help").Succeeded().Output;
        foreach (Parameter parameter in method.Parameters)
        {
            Assert.Matches($"--{parameter.Id}(, --[a-z-]+)? <", help);
            double value = parameter.Default == parameter.Minimum ? parameter.Maximum : parameter.Minimum;
            AssertGives(method.Defaults.With(parameter.Id, value), input, $"--{parameter.Id}", value.ToString(CultureInfo.InvariantCulture));
        }
    }

    [Fact]
    public void A_gray_point_on_black_changes_nothing_and_says_why()
    {
        using Image photo = Pictures.Dark().Embed(40, 40, 200, 200);
        string input = Put("in.png", photo.PngsaveBuffer());

        Run("cast", input, "-o", At("out.png"), "--gray-x", "5", "--gray-y", "5").Said(0, "warning", "in.png", "gray point is on black");

        Pictures.AssertSame(Open("in.png"), Open("out.png"));
    }

    [Fact]
    public void A_point_on_transparency_is_a_warning_and_changes_nothing()
    {
        using Image photo = Pictures.Dark().Bandjoin(255).Embed(40, 40, 200, 200);
        string input = Put("in.png", photo.PngsaveBuffer());

        Run("area", input, "-o", At("out.png"), "--x", "5", "--y", "5").Said(0, "warning", "in.png", "point is on a transparent area");

        Pictures.AssertSame(Open("in.png"), Open("out.png"));
    }

    [Theory]
    [InlineData("auto", "colour", -60, "--color", "-60")]
    [InlineData("indane", "colour-factor", 0.7, "--color-factor=0.7")]
    [InlineData("pnae", "protect-colours", 0, "--no-protect-colors")]
    [InlineData("pnae", "protect-colours", 0, "--protect-colors", "off")]
    [InlineData("cast", "gray-x", 20, "--grey-x", "20")]
    public void An_option_is_taken_in_either_spelling(string id, string parameter, double value, params string[] options) =>
        AssertGives(Methods.Find(id)!.Defaults.With(parameter, value), Put("in.png"), options);

    [Fact]
    public void Both_spellings_at_once_are_refused() =>
        Run("auto", Put("in.png"), "-o", At("out.png"), "--color", "5", "--colour", "9").Said(2, "more than once");

    [Fact]
    public void Options_change_single_values_of_the_paper_preset() =>
        AssertGives(Methods.Pnae.PaperPreset!.With("c2", 0.7), Put("in.png"), "--c2", "0.7", "--preset", "paper");

    [Theory]
    [InlineData("0.5")]
    [InlineData("0,5")]
    [InlineData(".5")]
    public void A_comma_or_a_point_makes_a_decimal_in_any_locale(string half)
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        AssertGives(Methods.Pnae.Defaults.With("c2", 0.5), Put("in.png"), "--c2", half);
    }

    [Theory]
    [InlineData(true, "--protect-blacks")]
    [InlineData(true, "--protect-blacks", "on")]
    [InlineData(true, "--protect-blacks", "True")]
    [InlineData(false, "--protect-blacks", "off")]
    [InlineData(false, "--protect-blacks", "false")]
    [InlineData(false, "--protect-blacks=off")]
    [InlineData(false, "--no-protect-blacks")]
    public void A_toggle_takes_what_people_type_and_leaves_the_next_file_alone(bool on, params string[] typed)
    {
        string input = Put("in.png", Pictures.Dark().Linear([0.1], [0], uchar: true).PngsaveBuffer());
        AssertGives(Methods.Indane.Defaults.With("protect-blacks", on), input, typed);
        Assert.NotEqual(Render(Methods.Indane.Defaults.With("protect-blacks", on), input), Render(Methods.Indane.Defaults.With("protect-blacks", !on), input));
    }

    [Fact]
    public void A_profile_does_not_change_what_the_effect_sees() =>
        AssertGives(Methods.Pnae.Defaults, Put("in.png", Pictures.Dark().PngsaveBuffer(profile: "p3")));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void Grey_and_transparent_photos_give_the_cores_pixels(int bands)
    {
        string input = Put("in.png", Pictures.Noise(37, 23, bands).PngsaveBuffer());
        foreach (Method method in Methods.All) AssertGives(method.Defaults, input);
    }

    /// <summary>The options go before the input, where a greedy one would swallow it.</summary>
    private void AssertGives(Settings settings, string input, params string[] options)
    {
        Run([settings.Method.Id, .. options, input, "-o", At("out.png"), "--overwrite"]).Succeeded();
        using BgraImage written = ImageFiles.Load(At("out.png"));
        Assert.True(Render(settings, input).AsSpan().SequenceEqual(Bytes(written.View)), $"The pixels differ from those of {settings}.");
    }

    private static byte[] Render(Settings settings, string input)
    {
        using BgraImage source = ImageFiles.Load(input), result = new(source.Width, source.Height);
        settings.Method.Apply(source.View.WithEncoding(ColourEncoding.FromIcc(ImageFiles.Profile(input))), result.View, settings);
        return Bytes(result.View);
    }

    private static byte[] Bytes(BgraView view) => [.. Enumerable.Range(0, view.Height).SelectMany(y => view.Row(y).ToArray())];
}
