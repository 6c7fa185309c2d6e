namespace Enhance.PluginInstaller.Tests;

public sealed class DialogTests : ComputerTest
{
    public DialogTests() => Pc.AddClassic();

    private List<Page> Shown => Pc.User.Shown;

    [Fact]
    public void A_double_click_shows_the_edition_and_the_folder_and_then_the_menu()
    {
        Assert.Equal(ExitCode.Done, Pc.Run());
        Assert.Equal(2, Shown.Count);
        Assert.Equal($"Found:\nPaint.NET 5.1.9, classic edition\n\nInstall for you in:\n{Pc.UserHome}", Shown[0].Text);
        Assert.Equal([Choice.Install, Choice.Remove, Choice.Cancel], Shown[0].Buttons);
        Assert.Equal([Choice.Remove], Shown[0].Disabled);
        Assert.Empty(Shown[0].Shielded);
        Assert.Contains("Effects > Enhance", Shown[1].Text, StringComparison.Ordinal);
        Pc.AssertOnlyCopyIsIn(Pc.UserHome);
    }

    [Theory]
    [InlineData("de-AT", "Nur für Sie installieren in:")]
    [InlineData("zh-HK", "為目前使用者安裝到：")]
    [InlineData("sv-SE", "Install for you in:")]
    [InlineData("", "Install for you in:")]
    public void The_dialog_speaks_the_language_of_Windows(string language, string words)
    {
        Pc.Machine.Language = language;
        Assert.Equal(ExitCode.Done, Pc.Run());
        Assert.EndsWith($"{words}\n{Pc.UserHome}", Shown[0].Text, StringComparison.Ordinal);
        Pc.AssertOnlyCopyIsIn(Pc.UserHome);
    }

    [Theory]
    [InlineData("Paint.NET est en cours d’exécution")]
    [InlineData("Paint.NET is running", "--quiet")]
    public void A_failure_is_translated_unless_a_script_reads_it(string heading, params string[] arguments)
    {
        (Pc.Machine.Language, Pc.Machine.RunningFolders) = ("fr-FR", [Pc.Classic]);
        Assert.Equal(ExitCode.Running, Pc.Run(arguments));
        Assert.Equal(heading, Pc.User.Printed[^1].Heading);
    }

    [Fact]
    public void Cancel_changes_nothing()
    {
        SortedDictionary<string, string> before = Pc.Everything();
        Pc.User.Answer = _ => Choice.Cancel;
        Assert.Equal(ExitCode.Cancelled, Pc.Run());
        Assert.Equal(before, Pc.Everything());
    }

    [Theory]
    [InlineData("5.109.9343", "This replaces Enhance 0.9.0.")]
    [InlineData("5.13.8830", "can still be removed")]
    public void An_installed_copy_can_be_removed(string paintDotNet, string words)
    {
        Pc.AddClassic(paintDotNet);
        Computer.Put(Pc.UserHome, Release.Old);
        Pc.User.Answer = page => page.Buttons.Except(page.Disabled).Contains(Choice.Remove) ? Choice.Remove : Choice.Close;
        Assert.Equal(ExitCode.Done, Pc.Run());
        Assert.Contains(words, Shown[0].Text, StringComparison.Ordinal);
        Assert.Empty(Pc.PluginFolders());
    }

    [Fact]
    public void Closing_the_too_old_message_gives_its_exit_code()
    {
        Pc.AddClassic("5.13.8830");
        Computer.Put(Pc.UserHome, Release.Old);
        Assert.Equal(ExitCode.TooOld, Pc.Run());
        Assert.DoesNotContain(Choice.Install, Assert.Single(Shown).Buttons);
    }

    [Fact]
    public void Uninstall_asks_first()
    {
        Computer.Put(Pc.UserHome, Release.Old);
        Assert.Equal(ExitCode.Done, Pc.Run("--uninstall"));
        Assert.Equal([Choice.Remove, Choice.Cancel], Shown[0].Buttons);
        Assert.Empty(Pc.PluginFolders());
    }

    [Fact]
    public void Try_again_succeeds_once_PaintDotNet_is_closed()
    {
        Pc.Machine.RunningFolders = [Pc.Classic];
        Pc.User.Answer = page =>
        {
            if (page.IsError) Pc.Machine.RunningFolders = [];
            return page.Buttons[0];
        };
        Assert.Equal(ExitCode.Done, Pc.Run());
        Assert.Equal([Choice.Install, Choice.Retry, Choice.Close], Shown.Select(page => page.Buttons[0]));
    }

    [Fact]
    public void An_administrator_with_other_Documents_still_removes_this_users_copy()
    {
        Computer.Put(Pc.UserHome, Release.Old);
        Pc.Disk = FaultyDisk.Denying(Pc.Classic);
        var administrator = new FakeMachine { Documents = Pc.At("Admin"), IsAdministrator = true };
        Pc.Machine.Elevate = arguments => new Setup(administrator, Pc.User, new Disk(), Release.Payload).Run(arguments);

        Assert.Equal(ExitCode.Done, Pc.Run("--all-users"));
        Assert.Contains(Choice.Install, Shown[0].Shielded);
        Assert.Equal(2, Shown.Count);
        Pc.AssertOnlyCopyIsIn(Pc.ClassicHome);
    }

    [Theory]
    [InlineData(1, "--all-users")]
    [InlineData(0, "--all-users", "--quiet")]
    [InlineData(0)]
    public void Rights_are_asked_for_only_outside_Documents_and_never_when_quiet(int requests, params string[] arguments)
    {
        Pc.Disk = FaultyDisk.Denying(Pc.At());
        Assert.Equal(ExitCode.AccessDenied, Pc.Run(arguments));
        Assert.Equal(requests, Pc.Machine.Elevations);
    }

    [Fact]
    public void A_build_without_the_plugin_says_so_and_keeps_the_installed_one()
    {
        Computer.Put(Pc.UserHome, Release.Old);
        Assert.Equal(ExitCode.Failed, new Setup(Pc.Machine, Pc.User, Pc.Disk, Payload.Embedded).Run([]));
        Assert.Contains("package.sh", Shown[^1].Text, StringComparison.Ordinal);
        Assert.Equal(Release.Old, Computer.Read(Pc.UserHome));
    }
}
