using System.Reflection;
using System.Reflection.Emit;

namespace Enhance.PluginInstaller.Tests;

public sealed class EarlierCopyTests : ComputerTest
{
    public EarlierCopyTests() => Pc.AddClassic();

    [Theory]
    [InlineData("Enhance")]
    [InlineData("Enhance (1)")]
    public void An_upgrade_leaves_the_new_version_and_nothing_else(string folder)
    {
        Computer.Put(Path.Combine(Pc.UserEffects, folder), Release.Old);
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
        Pc.AssertOnlyCopyIsIn(Pc.UserHome);
        Assert.Equal([Pc.UserHome], Directory.GetFileSystemEntries(Pc.UserEffects));
        Assert.Equal([Pc.UserEffects], Directory.GetFileSystemEntries(Paths.Parent(Pc.UserEffects)));
    }

    [Fact]
    public void A_copy_for_all_users_is_upgraded_where_it_is()
    {
        Computer.Put(Pc.ClassicHome, Release.Old);
        Computer.Put(Pc.UserHome, Release.Old);
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
        Pc.AssertOnlyCopyIsIn(Pc.ClassicHome);
    }

    [Fact]
    public void A_copy_for_all_users_moves_to_where_the_Store_edition_sees_it_too()
    {
        Pc.AddStore();
        Computer.Put(Pc.ClassicHome, Release.Old);
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
        Pc.AssertOnlyCopyIsIn(Pc.UserHome);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Installing_in_the_classic_folder_removes_the_per_user_copy(bool byTarget)
    {
        Computer.Put(Pc.UserHome, Release.Old);
        Assert.Equal(ExitCode.Done, Pc.RunQuietly(byTarget ? Pc.Classic : "--all-users"));
        Pc.AssertOnlyCopyIsIn(Pc.ClassicHome);
    }

    [Fact]
    public void A_copy_that_cannot_be_removed_gets_no_twin()
    {
        Pc.AddStore();
        Computer.Put(Pc.ClassicHome, Release.Old);
        Pc.Disk = FaultyDisk.Denying(Pc.Classic);
        Pc.AssertRefused(ExitCode.AccessDenied, "as an administrator");
    }

    [Theory]
    [InlineData("")]
    [InlineData("My plugins")]
    public void Among_other_plugins_only_files_with_our_name_go(string subfolder)
    {
        string folder = Path.Combine(Pc.UserEffects, subfolder);
        Computer.Put(folder, Release.New);
        Computer.Put(folder, "Other.dll");
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
        Pc.AssertOnlyCopyIsIn(Pc.UserHome);
        Assert.Equal([Release.Toolkit, "LICENSE.txt", "Other.dll"], Directory.GetFiles(folder).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void A_renamed_copy_is_known_by_its_assembly_name()
    {
        Computer.Put(Pc.UserEffects, "Enhance Edges.dll");
        SaveAssembly("Enhance.PdnPlugin", "Enhance.PdnPlugin (1).dll");
        SaveAssembly("EnhanceDetail", "EnhanceDetail.dll");
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
        Assert.Equal(["Enhance Edges.dll", "EnhanceDetail.dll"], Directory.GetFiles(Pc.UserEffects).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_users_files_in_our_folder_outlive_upgrade_and_removal()
    {
        Computer.Put(Pc.UserHome, "notes.txt");
        Computer.Put(Pc.UserHome, "Enhance.Friend.dll");
        Computer.Put(Path.Combine(Pc.UserHome, "backup"), Release.Old);
        SortedDictionary<string, string> theirs = Pc.Everything();
        Computer.Put(Pc.UserHome, Release.Old);

        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
        Assert.Equal(ExitCode.Done, Pc.RunQuietly("--uninstall"));
        Assert.Equal(theirs, Pc.Everything());
        Assert.Contains($"were left in:\n{Pc.UserHome}", Pc.User.LastPrinted, StringComparison.Ordinal);
    }

    [Fact]
    public void Someone_elses_folder_called_Enhance_is_not_overwritten()
    {
        Computer.Put(Pc.UserHome, "LICENSE.txt");
        Pc.AssertRefused(ExitCode.Failed, "LICENSE.txt\nThis file does not belong to Enhance");
    }

    [Fact]
    public void A_file_called_Enhance_is_not_overwritten()
    {
        Computer.Put(Pc.UserEffects, "Enhance");
        Pc.AssertRefused(ExitCode.Failed, "A file is in the way");
    }

    [Fact]
    public void What_a_removal_by_hand_left_does_not_block()
    {
        Computer.Put(Pc.UserHome, "LICENSE.txt", Release.New["LICENSE.txt"]);
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
        Pc.AssertOnlyCopyIsIn(Pc.UserHome);
    }

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("{}")]
    public void A_damaged_copy_with_read_only_files_is_repaired(string dependencies)
    {
        Computer.Put(Pc.UserHome, Release.Dependencies, dependencies);
        Computer.Put(Pc.UserHome, Release.Toolkit, "cut short");
        File.SetAttributes(Path.Combine(Pc.UserHome, Release.Toolkit), FileAttributes.ReadOnly);
        Assert.Equal(ExitCode.Done, Pc.RunQuietly());
        Pc.AssertOnlyCopyIsIn(Pc.UserHome);
        Assert.False(new WorkFolder(Pc.UserEffects).Exists);
    }

    [Fact]
    public void A_file_that_is_really_open_stops_the_upgrade()
    {
        Computer.Put(Pc.UserHome, Release.Old);
        using (File.Open(Path.Combine(Pc.UserHome, "Enhance.Core.dll"), FileMode.Open, FileAccess.Read, FileShare.Read))
        {
            // Only Windows reports a lock by the code that Setup knows.
            Pc.AssertRefused(OperatingSystem.IsWindows() ? ExitCode.InUse : ExitCode.Failed, "Enhance.Core.dll");
        }
    }

    [Fact]
    public void Removal_takes_every_copy_and_may_be_repeated()
    {
        Directory.CreateDirectory(Pc.UserEffects);
        SortedDictionary<string, string> clean = Pc.Everything();
        Computer.Put(Pc.UserHome, Release.New);
        Computer.Put(Pc.ClassicHome, Release.Old);
        Assert.Equal(ExitCode.Done, Pc.RunQuietly("--uninstall"));
        Assert.Equal(clean, Pc.Everything());

        Assert.Equal(ExitCode.Done, Pc.RunQuietly("--uninstall"));
        Assert.Contains("nothing to remove", Pc.User.LastPrinted, StringComparison.Ordinal);
    }

    [Fact]
    public void Removal_works_after_PaintDotNet_is_gone()
    {
        Computer.Put(Pc.UserHome, Release.Old);
        Pc.Machine.ClassicFolder = null;
        Assert.Equal(ExitCode.Done, Pc.RunQuietly("--uninstall"));
        Assert.Empty(Pc.PluginFolders());
    }

    private void SaveAssembly(string name, string file)
    {
        var assembly = new PersistedAssemblyBuilder(new AssemblyName(name), typeof(object).Assembly);
        assembly.DefineDynamicModule(name);
        assembly.Save(Path.Combine(Pc.UserEffects, file));
    }
}
