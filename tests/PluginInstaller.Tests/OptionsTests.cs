namespace Enhance.PluginInstaller.Tests;

public sealed class OptionsTests
{
    [Fact]
    public void Each_flag_is_read_in_any_case()
    {
        Assert.Equal(new Options(), Options.Parse([]));
        Assert.Equal(new Options { Quiet = true, Uninstall = true }, Options.Parse(["--QUIET", "--uninstall"]));
        Assert.Equal(new Options { AllUsers = true, Help = true }, Options.Parse(["--all-users", "--help"]));
        Assert.Equal(new Options { Help = true }, Options.Parse(["/?"]));
    }

    [Theory]
    [InlineData(@"D:\My Apps\pdn", "--target", @"D:\My Apps\pdn", "--quiet")]
    [InlineData(@"D:\My Apps\pdn", @"D:\My Apps\pdn", "--quiet")]
    [InlineData(@"D:\a=b", @"--target=D:\a=b", "--quiet")]
    [InlineData(@"D:\My Apps\pdn", "--quiet", "--target", @"D:\My Apps\pdn\")]
    [InlineData(@"D:\My Apps\pdn", "--quiet", "--target", "D:\\My Apps\\pdn\"")]
    [InlineData(@"D:\My Apps\pdn", "--quiet", "--target", "\"D:\\My Apps\\pdn\"")]
    [InlineData(@"D:\My Apps\pdn", "--target", "D:\\My Apps\\pdn\" --quiet")]
    [InlineData(@"D:\My Apps\pdn", "--target=D:\\My Apps\\pdn\" --quiet")]
    [InlineData(@"D:\", "--target", "D:\" --quiet")]
    public void A_folder_survives_trailing_backslashes_and_quotes(string expected, params string[] arguments) =>
        Assert.Equal(new Options { Target = expected, Quiet = true }, Options.Parse(arguments));

    [Theory]
    [InlineData("Unknown option: --silent", "--silent", "--quiet")]
    [InlineData("--target needs", "--target", "--quiet")]
    [InlineData("--target needs", "--quiet", "--target")]
    [InlineData("--target needs", "--target", "", "--quiet")]
    [InlineData("in quotes", "--target", @"D:\My", "Apps", "--quiet")]
    [InlineData("not both", "--target", @"D:\pdn", "--all-users", "--quiet")]
    public void A_mistake_is_named_and_quiet_still_holds(string words, params string[] arguments)
    {
        using var pc = new Computer();
        pc.AddClassic();
        pc.User.HasTerminal = false;
        Assert.Equal(ExitCode.BadArguments, pc.Run(arguments));
        Assert.Contains(words, pc.User.LastPrinted, StringComparison.Ordinal);
        Assert.Empty(pc.User.Shown);
        Assert.Empty(pc.PluginFolders());
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 1)]
    public void Help_opens_a_window_only_without_a_terminal(bool hasTerminal, int dialogs)
    {
        using var pc = new Computer();
        pc.User.HasTerminal = hasTerminal;
        Assert.Equal(ExitCode.Done, pc.Run("--help"));
        Assert.Contains("--target FOLDER", pc.User.LastPrinted, StringComparison.Ordinal);
        Assert.Equal(dialogs, pc.User.Shown.Count);
    }

    [Fact]
    public void Exit_codes_keep_their_numbers_and_are_documented()
    {
        Assert.Equal(
            ["0 Done", "1 Failed", "2 BadArguments", "3 NotFound", "4 TooOld", "5 Running", "6 InUse", "7 AccessDenied", "8 DiskFull", "9 Cancelled"],
            Enum.GetValues<ExitCode>().Select(code => $"{code:D} {code}"));
        string manual = File.ReadAllText(Repository.File("docs", "install.md"));
        Assert.All(Enum.GetValues<ExitCode>(), code => Assert.Contains($"\n| {code:D} | ", manual, StringComparison.Ordinal));
    }
}
