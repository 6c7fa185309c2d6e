using System.Collections.Concurrent;
using Enhance.Cli.Files;
using Enhance.Cli.Imaging;
using Enhance.Cli.Terminal;

namespace Enhance.Cli.Tests;

public sealed class CommandLineTests : CliTest
{
    [Theory]
    [InlineData("did you mean '--amount'?", "--amout", "5")]
    [InlineData("did you mean '--amount'?", "-amount=5")]
    [InlineData("did you mean '--protect-blacks'?", "--protect-black")]
    [InlineData("did you mean '--no-protect-blacks'?", "--no-protect-black")]
    [InlineData("did you mean '--noise-reduction'?", "--noise", "5")]
    [InlineData("it belongs to oblcae", "--passes", "2")]
    [InlineData("'enhance pnae --help' lists its options", "--zzz")]
    [InlineData("--amount must be a", "--amount", "101")]
    [InlineData("from 0 to 100, not '-5'", "--amount", "-5")]
    [InlineData("from 0 to 100, not 'NaN'", "--amount", "NaN")]
    [InlineData("from 0 to 100, not 'lots'", "--amount", "lots")]
    [InlineData("--radius must be a whole number", "--radius", "1,5")]
    [InlineData("--quality must be a whole number from 1 to 100", "--quality", "0")]
    [InlineData("--automatic must be on or off", "--automatic=maybe")]
    [InlineData("--preset must be default or paper", "--preset", "papr")]
    [InlineData("--format must be png, jpeg, webp, tiff or avif", "--format", "gif")]
    [InlineData("--depth must be 8 or 16", "--depth", "12")]
    [InlineData("--format asks for JPEG", "--format", "jpg")]
    [InlineData("--max-megapixels must be a number above 0", "--max-megapixels", "0")]
    [InlineData("--amount needs a value", "--amount")]
    [InlineData("--amount is given more than once", "--amount", "1", "--amount", "2")]
    [InlineData("--overwrite takes no value", "--overwrite=false")]
    [InlineData("--overwrite takes no value", "--overwrite", "off")]
    [InlineData("--no-automatic takes no value", "--no-automatic=on")]
    public void A_wrong_option_is_explained_and_nothing_is_written(string message, params string[] options)
    {
        Run(["pnae", Put("in.png"), "-o", At("out.png"), .. options]).Said(2, message);
        Assert.Equal(["in.png"], FilesIn(""));
    }

    [Theory]
    [InlineData("did you mean 'pnae'?", "pane", "a.jpg")]
    [InlineData("did you mean 'pnae'?", "PNAE", "a.jpg")]
    [InlineData("did you mean 'oblcae'?", "oblace", "--help")]
    [InlineData("did you mean 'measure'?", "mesure")]
    [InlineData("did you mean '--version'?", "--verison")]
    [InlineData("start with one of", "photo.jpg")]
    [InlineData("name at least one image", "pnae", "-o", "b.jpg")]
    [InlineData("--output needs a value", "pnae", "a.jpg", "b.jpg", "-o", "--quiet")]
    [InlineData("-o OUTPUT", "pnae", "a.jpg")]
    [InlineData("must end in .png, .jpg, .webp, .tif or .avif", "pnae", "a.jpg", "-o", "b.gif")]
    public void A_wrong_command_is_explained(string message, params string[] arguments) => Run(arguments).Said(2, message);

    [Fact]
    public void Help_lists_every_command_and_each_has_examples()
    {
        string help = Run("--help").Succeeded().Output;
        Assert.Contains("Examples:", help, StringComparison.Ordinal);
        foreach (string command in Methods.All.Select(method => method.Id).Concat(["measure", "compare"]))
        {
            Assert.Contains($"  {command} ", help, StringComparison.Ordinal);
            Assert.Contains($"Examples:{Environment.NewLine}  enhance {command} ", Run("help", command).Succeeded().Output, StringComparison.Ordinal);
        }

        Assert.Equal(new Outcome(2, "", help), Run());
    }

    [Fact]
    public void The_version_is_three_numbers() => Assert.Matches(@"^\d+\.\d+\.\d+\s*$", Run("--version").Succeeded().Output);

    [Fact]
    public void Without_a_terminal_each_file_gets_a_plain_line()
    {
        string first = Put("in/a.png"), second = Put("in/b.png");
        Outcome outcome = Run("pnae", At("in"), "-o", At("out/"));
        string expected = $"{first} -> {At("out/a.png")}\n{second} -> {At("out/b.png")}\n2 photos enhanced.\n";
        Assert.Equal(new Outcome(0, expected.ReplaceLineEndings(), ""), outcome);
    }

    [Fact]
    public void On_a_terminal_a_bar_replaces_the_lines_and_names_are_not_markup()
    {
        Put("in/a.png");
        Put("in/[red]b[.png", []);
        Outcome outcome = RunOn(terminal: true, "pnae", At("in"), "-o", At("out/"));
        Assert.Equal("1 photo enhanced, 1 failed.", outcome.Output.Trim());
        Assert.Contains("[red]b[.png", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("/2", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_bar_moves_within_one_photo()
    {
        using var terminal = new StringWriter();
        var reporter = new Reporter(new Streams(TextWriter.Null, terminal, IsTerminal: true), quiet: false);
        var enhancer = new FileEnhancer(Methods.Denoise.Defaults, new PhotoReader(maxMegapixels: 1, null, default), null, false, default);
        string input = Put("in.png", Pictures.Dark().Resize(600.0 / Pictures.Dark().Width).WriteToBuffer(".png"));
        var shares = new ConcurrentBag<double>();

        enhancer.Run(new Job(input, At("out.png"), ImageFormat.Png), [], shares.Add);
        reporter.Track(1, _ =>
        {
            reporter.Advance(0.4);
            reporter.Warn("in.png", ["redraws the bar"]);
        });

        Assert.InRange(shares.Count, 3, 12);
        Assert.Equal(1, shares.Sum(), precision: 9);
        Assert.Contains("40%", terminal.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Quiet_prints_only_problems()
    {
        Put("in/a.png");
        Put("in/b.png", []);
        Outcome outcome = RunOn(terminal: true, "pnae", At("in"), "-o", At("out/"), "--quiet");
        outcome.Said(1, "b.png");
        Assert.Empty(outcome.Output);
    }

    [Fact]
    public void Names_that_look_like_commands_or_options_are_files()
    {
        foreach (string name in (string[])["@home.png", "-dash.png", "snrf/été 写真.png"]) Put(name);
        Outcome outcome = ToolProcess.Run(At(""), "pnae", "@home.png", "snrf", "-o", "pnae", "--", "-dash.png").Succeeded();
        Assert.Equal(["-dash.png", "@home.png", "été 写真.png"], FilesIn("pnae"));
        Assert.Contains("été 写真.png", outcome.Output, StringComparison.Ordinal);
    }

    [LinuxFact]
    public void Control_characters_in_a_name_are_spelt_out()
    {
        Outcome outcome = Run("pnae", Put("a\u001B[2J\n\u202E.png"), Put("b\n.png", []), "-o", At("out/"));
        outcome.Said(1, @"b\x0A.png");
        Assert.Contains(@"a\x1B[2J\x0A\u202E.png", outcome.Output, StringComparison.Ordinal);
        Assert.Equal(["a\u001B[2J\n\u202E.png"], FilesIn("out"));
    }
}
