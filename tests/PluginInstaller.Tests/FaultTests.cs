namespace Enhance.PluginInstaller.Tests;

/// <summary>Each test repeats a change with the fault at its first step, then at its second, and so on to the last.</summary>
public sealed class FaultTests
{
    public static TheoryData<string> Changes => ["first install", "upgrade", "move to all users", "uninstall"];

    [Theory]
    [MemberData(nameof(Changes))]
    public void A_fault_at_any_step_leaves_everything_as_it_was(string change)
    {
        (Exception Error, ExitCode Code, string Advice)[] faults =
        [
            (new IOException("full", FileErrors.DiskFull), ExitCode.DiskFull, "Free a few megabytes"),
            (new IOException("locked", FileErrors.SharingViolation), ExitCode.InUse, "Close Paint.NET"),
            (new UnauthorizedAccessException("denied"), ExitCode.AccessDenied, "as an administrator"),
            (new IOException("unplugged"), ExitCode.Failed, "unplugged"),
        ];
        foreach ((Exception error, ExitCode expected, string advice) in faults)
        {
            int refusals = 0;
            AtEveryStep(change, step => FaultyDisk.FailingAt(step, error), run =>
            {
                // A fault while tidying up comes after the change is complete.
                if (run.Code == ExitCode.Done)
                {
                    Assert.Equal(run.Goal.Plugins, Loadable(run.Pc));
                    return;
                }

                refusals++;
                Assert.Equal(expected, run.Code);
                Assert.Contains(advice, run.Pc.User.LastPrinted, StringComparison.Ordinal);
                Assert.Equal(run.Start.Files, run.Pc.Everything());
            });
            Assert.True(refusals >= 15, $"only {refusals} steps were tried");
        }
    }

    [Theory]
    [MemberData(nameof(Changes))]
    public void A_killed_run_leaves_no_mixture_and_the_next_run_finishes(string change) => AtEveryStep(change, FaultyDisk.DyingAt, run =>
    {
        AssertNoMixture(run);
        AssertNextRunFinishes(run);
    });

    [Theory]
    [MemberData(nameof(Changes))]
    public void After_a_killed_run_even_a_failing_run_restores_a_whole_version(string change) => AtEveryStep(change, FaultyDisk.DyingAt, run =>
    {
        run.Pc.Disk = new FaultyDisk((_, path) => path.EndsWith(".draft", StringComparison.Ordinal) && !File.Exists(path) ? new IOException() : null);
        run.Pc.RunQuietly(run.Arguments);
        Assert.Contains(Loadable(run.Pc), new[] { run.Start.Plugins, run.Goal.Plugins });
    });

    [Theory]
    [MemberData(nameof(Changes))]
    public void A_disk_that_fails_for_good_loses_nothing_and_is_reported_truthfully(string change) =>
        AtEveryStep(change, step => new FaultyDisk((number, _) => number >= step ? new IOException("unplugged") : null), run =>
        {
            AssertNoMixture(run);
            if (run.Pc.User.LastPrinted.Contains("Nothing was changed", StringComparison.Ordinal)) Assert.Equal(run.Start.Plugins, Loadable(run.Pc));
            AssertNextRunFinishes(run);
        });

    [Fact]
    public void Recovery_may_itself_be_killed_at_any_step()
    {
        for (int step = 0; ; step++)
        {
            using Computer pc = Prepare("upgrade", out string[] arguments);
            State start = State.Of(pc);
            pc.Disk = new FaultyDisk((_, path) => path == Path.Combine(pc.UserHome, Release.Plugin) && !File.Exists(path) ? new OperationCanceledException() : null);
            pc.RunQuietly();
            Assert.Equal("", Loadable(pc));

            var disk = FaultyDisk.DyingAt(step);
            pc.Disk = disk;
            ExitCode code = pc.RunQuietly();
            var run = new Run(pc, arguments, code, start, Goal("upgrade"));
            AssertNoMixture(run);
            AssertNextRunFinishes(run);
            if (!disk.HasFailed) break;
        }
    }

    private static void AtEveryStep(string change, Func<int, FaultyDisk> diskFor, Action<Run> check)
    {
        State goal = Goal(change);
        for (int step = 0; ; step++)
        {
            using Computer pc = Prepare(change, out string[] arguments);
            State start = State.Of(pc);
            FaultyDisk disk = diskFor(step);
            pc.Disk = disk;
            ExitCode code = pc.RunQuietly(arguments);
            if (!disk.HasFailed)
            {
                Assert.True(step >= 15, $"only {step} steps were tried");
                return;
            }

            check(new Run(pc, arguments, code, start, goal));
        }
    }

    private static Computer Prepare(string change, out string[] arguments)
    {
        var pc = new Computer();
        pc.AddClassic();
        arguments = change switch { "move to all users" => ["--all-users"], "uninstall" => ["--uninstall"], _ => [] };
        if (change == "first install") return pc;

        Computer.Put(pc.UserHome, Release.Old);
        Computer.Put(pc.UserHome, "my notes.txt");
        Computer.Put(pc.UserEffects, "Other.dll");
        if (change == "uninstall") Computer.Put(pc.ClassicHome, Release.Old);
        return pc;
    }

    private static State Goal(string change)
    {
        using Computer pc = Prepare(change, out string[] arguments);
        Assert.Equal(ExitCode.Done, pc.RunQuietly(arguments));
        return State.Of(pc);
    }

    private static void AssertNoMixture(Run run)
    {
        string[] whole = [.. run.Start.Plugins.Split('\n'), .. run.Goal.Plugins.Split('\n'), ""];
        string[] loadable = Loadable(run.Pc).Split('\n');
        Assert.All(loadable, copy => Assert.Contains(copy, whole));
        Assert.True(loadable.Length <= run.Start.Plugins.Split('\n').Length, "a second copy appeared");
        Assert.Subset(run.Pc.Everything().Keys.ToHashSet(), run.Start.Files.Where(file => file.Value == "the user's own").Select(file => file.Key).ToHashSet());
    }

    private static void AssertNextRunFinishes(Run run)
    {
        run.Pc.Disk = new Disk();
        Assert.Equal(ExitCode.Done, run.Pc.RunQuietly(run.Arguments));
        Assert.Equal(run.Goal.Files.Where(file => file.Value != "folder"), run.Pc.Everything().Where(file => file.Value != "folder"));
    }

    /// <summary>One line for each copy at any depth below an Effects folder: its place and all its content.</summary>
    private static string Loadable(Computer pc) => string.Join('\n', pc.PluginFolders()
        .Where(folder => folder.StartsWith(pc.UserEffects, StringComparison.Ordinal) || folder.StartsWith(pc.ClassicEffects, StringComparison.Ordinal))
        .Order()
        .Select(folder => $"{Path.GetRelativePath(pc.At(), folder)}: {string.Join(' ', Computer.Read(folder))}"));

    private sealed record State(SortedDictionary<string, string> Files, string Plugins)
    {
        public static State Of(Computer pc) => new(pc.Everything(), Loadable(pc));
    }

    private sealed record Run(Computer Pc, string[] Arguments, ExitCode Code, State Start, State Goal);
}
