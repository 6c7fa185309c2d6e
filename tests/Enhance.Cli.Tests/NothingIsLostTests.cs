using Enhance.Cli.Files;

namespace Enhance.Cli.Tests;

public sealed class NothingIsLostTests : CliTest
{
    private static readonly byte[] Precious = "precious"u8.ToArray();

    [Fact]
    public void An_existing_file_needs_overwrite_and_the_batch_goes_on()
    {
        Put("in/a.png");
        Put("in/b.png");
        string existing = Put("out/a.png", Precious);

        Run("pnae", At("in"), "-o", At("out")).Said(1, existing, "--overwrite");
        Assert.Equal(Precious, File.ReadAllBytes(existing));
        Assert.Equal(["a.png", "b.png"], FilesIn("out"));

        Run("pnae", At("in"), "-o", At("out"), "--overwrite").Succeeded();
        Pictures.AssertSame(Open("out/b.png"), Open("out/a.png"));
    }

    [Fact]
    public void A_photo_can_replace_itself_only_with_overwrite()
    {
        string photo = Put("in/a.png");
        Run("pnae", photo, "-o", photo).Said(1, "already exists");
        Run("pnae", photo, "-o", At("expected.png")).Succeeded();
        Run("pnae", At("in"), "-o", At("in"), "--overwrite").Succeeded();
        Assert.Equal(File.ReadAllBytes(At("expected.png")), File.ReadAllBytes(photo));
        Assert.Equal(["a.png"], FilesIn("in"));
    }

    [Fact]
    public void A_file_of_several_pages_never_replaces_itself()
    {
        byte[] pages = Pictures.Noise(8, 16, 3).TiffsaveBuffer(pageHeight: 8);
        Run("pnae", Put("a.tif", pages), "-o", At("a.tif"), "--overwrite").Said(1, "would lose");
        Assert.Equal(pages, File.ReadAllBytes(At("a.tif")));
    }

    [Theory]
    [InlineData("x/a.png", "y/a.png", "out/")]
    [InlineData("x/a.png", "y/A.PNG", "out/")]
    [InlineData("a.png", "a.jpg", "out/", "--format", "webp")]
    [InlineData("a.png", "b.png", "out/one.png")]
    public void Two_inputs_with_one_output_are_refused_before_any_work(string first, string second, string output, params string[] options)
    {
        Run(["pnae", Put(first), Put(second), "-o", At(output), "--overwrite", .. options]).Said(2, At(first), At(second));
        Assert.False(Directory.Exists(At("out")));
    }

    [Fact]
    public void A_result_never_replaces_another_input()
    {
        Put("in/a.png");
        Put("in/in/a.png");
        Run("pnae", At("in"), "-r", "-o", At(""), "--overwrite").Said(2, "also an input");
        Assert.Equal(["in/a.png", "in/in/a.png"], FilesIn(""));
    }

    [Fact]
    public void A_broken_input_leaves_the_old_output_even_with_overwrite()
    {
        Run("pnae", Put("a.png", []), "-o", Put("b.png", Precious), "--overwrite").Said(1, "empty");
        Assert.Equal(Precious, File.ReadAllBytes(At("b.png")));
    }

    [Fact]
    public void A_file_in_the_way_of_the_output_is_named()
    {
        Put("out", Precious);
        Run("pnae", Put("a.png"), "-o", At("out/")).Said(2, "is a file");
        Run("pnae", At("a.png"), "-o", At("out/sub/b.png")).Said(1, "cannot write");
    }

    [Fact]
    public void A_file_that_appears_while_writing_is_not_replaced()
    {
        Assert.Throws<UserException>(() => SafeFile.Write(At("a.png"), overwrite: false, _ => Put("a.png", Precious), CancellationToken.None));
        Assert.Equal(Precious, File.ReadAllBytes(At("a.png")));
        Assert.Equal(["a.png"], FilesIn(""));
    }

    [LinuxFact]
    public void Replacing_keeps_links_and_permissions()
    {
        if (!OperatingSystem.IsLinux()) throw new PlatformNotSupportedException();
        const UnixFileMode ownerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.SetUnixFileMode(Put("real.png", Precious), ownerOnly);
        File.CreateSymbolicLink(At("link.png"), "real.png");

        Run("pnae", Put("a.png"), "-o", At("link.png"), "--overwrite").Succeeded();

        Assert.Equal((37, ownerOnly, "real.png"), (Open("real.png").Width, File.GetUnixFileMode(At("real.png")), new FileInfo(At("link.png")).LinkTarget));
    }

    [LinuxFact]
    public void A_full_disk_is_named_as_the_cause()
    {
        using var full = new FileStream("/dev/full", FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        UserException error = Assert.Throws<UserException>(() => SafeFile.Write(
            At("a.png"), overwrite: false, _ => Imaging.StreamTarget.Write(full, target => Pictures.Dark().PngsaveTarget(target), CancellationToken.None), CancellationToken.None));
        Assert.EndsWith("a.png: no space left on device", error.Message, StringComparison.Ordinal);
        Assert.Empty(FilesIn(""));
    }

    /// <summary>A file size limit makes a write fail part-way, as a full disk does. The runtime itself fits in it only without W^X.</summary>
    [LinuxFact]
    public void A_write_that_fails_part_way_leaves_no_partial_file_in_any_format()
    {
        string[] names = ["a.jpg", "b.png", "c.tif", "d.webp"];
        foreach (string name in names) Put($"in/{name}", Pictures.Noise(400, 400, 3).PngsaveBuffer());
        Put("out/a.jpg", Precious);

        Outcome outcome = ToolProcess.RunAfter("export DOTNET_EnableWriteXorExecute=0; trap '' XFSZ; ulimit -f 100", At(""), "pnae", "in", "-o", "out", "--overwrite");

        Assert.Equal(names.Select(name => $"error: in/{name}: cannot write out/{name}: the file is larger than the drive allows"), outcome.ErrorLines);
        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(["a.jpg"], FilesIn("out"));
        Assert.Equal(Precious, File.ReadAllBytes(At("out/a.jpg")));
    }

    [LinuxFact]
    public void Ctrl_C_and_termination_leave_only_whole_files()
    {
        string photo = Put("in/0.png", Pictures.Noise(1500, 1000, 3).TiffsaveBuffer());
        for (int i = 1; i < 40; i++) File.CreateSymbolicLink(At($"in/{i}.png"), photo);

        foreach (string signal in (string[])["INT", "TERM"])
        {
            using ToolProcess tool = ToolProcess.StartAfter(":", At(""), "pnae", "in", "-o", signal);
            while (!tool.HasExited && !FilesIn(signal).Any(name => name.EndsWith(".tmp", StringComparison.Ordinal))) Thread.Sleep(2);
            tool.Signal(signal);

            tool.Wait().Said(130, "Interrupted");
            Assert.InRange(FilesIn(signal).Length, 0, 39);
            Assert.All(FilesIn(signal), name => Assert.True(name.EndsWith(".png", StringComparison.Ordinal) && Image.Pngload(At($"{signal}/{name}"), failOn: Enums.FailOn.Warning).Avg() > 0, name));
        }
    }
}
