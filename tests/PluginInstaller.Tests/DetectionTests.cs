namespace Enhance.PluginInstaller.Tests;

public sealed class DetectionTests : ComputerTest
{
    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Classic_and_Store_editions_get_the_per_user_folder(bool classic, bool store)
    {
        if (classic) Pc.AddClassic();
        if (store) Pc.AddStore();
        Pc.Disk = FaultyDisk.Denying(Pc.Classic);
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
        Pc.AssertOnlyCopyIsIn(Pc.UserHome);
    }

    [Fact]
    public void The_plugin_folder_in_Documents_is_evidence_enough()
    {
        Directory.CreateDirectory(Paths.Parent(Pc.UserEffects));
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
        Pc.AssertOnlyCopyIsIn(Pc.UserHome);
    }

    [Fact]
    public void No_PaintDotNet_is_refused() => Pc.AssertRefused(ExitCode.NotFound, "Install Paint.NET 5.1 or later");

    [Fact]
    public void A_registry_entry_that_outlived_its_program_does_not_count()
    {
        Pc.Machine.ClassicFolder = Pc.Classic;
        Pc.AssertRefused(ExitCode.NotFound, "Paint.NET was not found");
    }

    [Theory]
    [InlineData("5.13.8830", "5.0.13")]
    [InlineData("5.1.8410", "5.0.1")]
    [InlineData("5.0.13", "5.0.13")]
    [InlineData("4.312.8267", "4.3.12")]
    public void An_old_version_is_refused_by_the_number_its_user_knows(string fileVersion, string known)
    {
        Pc.AddClassic(fileVersion);
        Directory.CreateDirectory(Pc.UserEffects);
        Pc.AssertRefused(ExitCode.TooOld, $"Paint.NET {known}, classic");
    }

    [Theory]
    [InlineData("5.100.9004")]
    [InlineData("5.1.9")]
    [InlineData("5.200.9739")]
    [InlineData("6.0.10500")]
    [InlineData("0.0.0")]
    [InlineData("unreadable")]
    public void A_new_or_unreadable_version_is_accepted(string fileVersion)
    {
        Pc.AddClassic(fileVersion);
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
    }

    [Fact]
    public void One_supported_installation_is_enough()
    {
        Pc.AddClassic("4.312.8267");
        Pc.AddStore("5.13.8830.0");
        Pc.AssertRefused(ExitCode.TooOld, "too old");
        Pc.AddStore();
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
    }

    [Fact]
    public void A_Store_package_without_a_version_is_accepted()
    {
        Pc.Machine.StorePackages = ["dotPDNLLC.paint.net_h55e3w7q8jbva"];
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
    }

    [Theory]
    [InlineData("")]
    [InlineData("/")]
    [InlineData("\\")]
    [InlineData("/paintdotnet.exe")]
    [InlineData("/Effects")]
    public void A_portable_copy_is_given_by_its_folder_or_its_program(string ending)
    {
        Pc.AddClassic();
        Pc.AddPortable();
        Assert.Equal(ExitCode.Done, Pc.RunQuietly(Pc.Portable + ending));
        Pc.AssertOnlyCopyIsIn(Pc.PortableHome);
    }

    [Fact]
    public void Running_from_a_portable_folder_installs_there_unless_told_otherwise()
    {
        Pc.AddClassic();
        Pc.AddPortable();
        Pc.Machine.StartFolders = [Pc.Machine.Documents, Pc.Portable];
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
        Pc.AssertOnlyCopyIsIn(Pc.PortableHome);

        Assert.Equal(ExitCode.Done, Pc.RunQuietly("--all-users"));
        Assert.Equal(Release.New, Computer.Read(Pc.ClassicHome));
        Assert.Equal(Release.New, Computer.Read(Pc.PortableHome));
    }

    [Fact]
    public void A_wrong_target_is_refused_and_nothing_else_is_chosen_instead()
    {
        Pc.AddClassic();
        Computer.Put(Pc.At(), "shortcut.lnk");
        Pc.AssertRefused(ExitCode.NotFound, "has no paintdotnet.exe", "--target", Pc.Machine.Documents);
        Pc.AssertRefused(ExitCode.NotFound, "does not exist", "--target", Pc.Portable);
        Pc.AssertRefused(ExitCode.NotFound, "is not a folder", Pc.At("shortcut.lnk"));
    }

    [Fact]
    public void All_users_needs_the_classic_edition()
    {
        Pc.AddStore();
        Pc.AssertRefused(ExitCode.NotFound, "without --all-users", "--all-users");
    }

    [Fact]
    public void Without_Documents_only_the_classic_edition_has_a_place()
    {
        Pc.Machine.Documents = "";
        Pc.AddStore();
        Pc.AssertRefused(ExitCode.Failed, "Documents folder was not found");
        Pc.AddClassic();
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
        Pc.AssertOnlyCopyIsIn(Pc.ClassicHome);
    }

    [Fact]
    public void A_running_PaintDotNet_blocks_changes_to_its_own_plugins_only()
    {
        Pc.AddClassic();
        Pc.AddPortable();
        Computer.Put(Pc.UserHome, Release.Old);
        Pc.Machine.RunningFolders = [Pc.Classic];
        Pc.AssertRefused(ExitCode.Running, "close Paint.NET");
        Pc.AssertRefused(ExitCode.Running, "close Paint.NET", "--uninstall");
        Assert.Equal(ExitCode.Done, Pc.RunQuietly(Pc.Portable));

        Pc.Machine.RunningFolders = [null];
        Pc.AssertRefused(ExitCode.Running, "close Paint.NET", Pc.Portable);
    }

    [Fact]
    public void Two_Setups_do_not_work_at_once()
    {
        Pc.AddStore();
        Pc.Machine.AnotherSetupIsAtWork = true;
        Pc.AssertRefused(ExitCode.InUse, "Another Enhance Setup");
    }
}
