namespace Enhance.Cli.Tests;

public sealed class InputTests : CliTest
{
    [Fact]
    public void A_folder_gives_its_photos_and_counts_the_rest()
    {
        string[] photos = ["IMG 1.JPG", "b.jpeg", "c.webp", "d.tiff", "größe.png"];
        foreach (string name in photos) Put($"in/{name}");
        Put("in/sub/deep.png");
        Put("in/IMG 1.xmp", "<x:xmpmeta/>"u8.ToArray());
        Put("in/._IMG 1.JPG", [0, 5, 22, 7]);
        Put("in/IMG 1.NEF", Pictures.Dark().TiffsaveBuffer());
        Put("in/clip.THM", Pictures.Dark().JpegsaveBuffer());

        Outcome outcome = Run("pnae", At("in"), "-o", At("out")).Succeeded();

        Assert.Equal(photos, FilesIn("out"));
        Assert.EndsWith("5 photos enhanced, 4 other files skipped, 1 subfolder skipped.", outcome.Output.Trim(), StringComparison.Ordinal);
    }

    [Fact]
    public void Content_decides_how_a_file_is_read_and_its_name_how_it_is_written()
    {
        Put("in/really-png.jpg", Pictures.Dark().PngsaveBuffer());
        Put("in/scan.001", Pictures.Dark().TiffsaveBuffer());
        Run("pnae", At("in"), "-o", At("out/")).Succeeded();
        Assert.Equal(["really-png.jpg", "scan.001.tif"], FilesIn("out"));
        Assert.StartsWith("jpegload", Open("out/really-png.jpg").Text("vips-loader"), StringComparison.Ordinal);
    }

    [Fact]
    public void Recursive_keeps_the_tree_and_leaves_out_hidden_folders_and_its_own_results()
    {
        foreach (string name in (string[])["a.png", "day 1/a.png", "day 1/raw/b.jpg", ".thumbnails/a.png"]) Put($"in/{name}");
        for (int run = 0; run < 2; run++) Run("pnae", At("in"), "-r", "-o", At("in/done/"), "--overwrite").Succeeded();
        Assert.Equal(["a.png", "day 1/a.png", "day 1/raw/b.jpg"], FilesIn("in/done"));
    }

    [Theory]
    [InlineData("in/*.jpg", false, "B.JPG", "[1].jpg", "a.jpg")]
    [InlineData("in/?.*", false, "B.JPG", "a.jpg", "c.png")]
    [InlineData("in/[1]*", false, "[1].jpg")]
    [InlineData("in/day*/*.jpg", false, "d.jpg", "e.jpg")]
    [InlineData("*/day1/d.jpg", false, "d.jpg")]
    [InlineData("in/day*", false, "day1/d.jpg", "day2/e.jpg", "day2/f.png")]
    [InlineData("in/*.png", true, "c.png", "day2/f.png")]
    [InlineData("in/**/*.png", false, "c.png", "day2/f.png")]
    public void Wildcards_need_no_shell(string pattern, bool recursive, params string[] expected)
    {
        foreach (string name in (string[])["a.jpg", "B.JPG", "[1].jpg", "c.png", "day1/d.jpg", "day2/e.jpg", "day2/f.png"]) Put($"in/{name}");
        Run(["pnae", At(pattern), "-o", At("out"), .. recursive ? (string[])["--recursive"] : []]).Succeeded();
        Assert.Equal(expected, FilesIn("out"));
    }

    [Theory]
    [InlineData("in/*.jpg", "no image matches")]
    [InlineData("nowhere/*.jpg", "no image matches")]
    [InlineData("in", "--recursive looks in subfolders")]
    [InlineData("missing.jpg", "no such file")]
    public void An_input_that_gives_nothing_is_an_error(string input, string cause)
    {
        Put("in/sub/a.png");
        Run("pnae", At(input), "-o", At("out/")).Said(1, At(input), cause);
        Assert.False(Directory.Exists(At("out")));
    }

    [Fact]
    public void Brackets_are_not_library_options()
    {
        Put("a.jpg", Pictures.Noise(8, 8, 1).JpegsaveBuffer());
        Run("pnae", Put("a.jpg[shrink=2]", Pictures.Dark().JpegsaveBuffer()), "-o", At("b[Q=1].jpg")).Succeeded();
        Assert.Equal(37, Open("b[Q=1].jpg").Width);
    }

    [Fact]
    public void A_file_named_twice_is_enhanced_once() =>
        Assert.EndsWith("1 photo enhanced.", Run("pnae", Put("in/a.png"), At("in"), At("in/../in/a.png"), "-o", At("out/")).Succeeded().Output.Trim(), StringComparison.Ordinal);

    [LinuxFact]
    public void Link_loops_and_pipes_do_not_hang_a_batch()
    {
        File.CreateSymbolicLink(At("link.png"), Put("in/a.png"));
        File.Move(At("link.png"), At("in/b.png"));
        Directory.CreateSymbolicLink(At("in/loop"), At("in"));
        File.CreateSymbolicLink(At("in/self.png"), "self.png");

        ToolProcess.RunAfter("mkfifo in/pipe", At(""), "pnae", "in", "-r", "-o", "out/").Said(1, "self.png", "symbolic link");

        Assert.Equal(["a.png", "b.png"], FilesIn("out"));
    }

    [Fact]
    public void Photos_in_a_format_that_cannot_be_read_get_one_warning_even_when_quiet()
    {
        byte[] heic = [0, 0, 0, 24, .. "ftypheic\0\0\0\0mif1heic"u8];
        Put("in/a.avif");
        Put("in/b.HEIC", heic);
        Put("in/c", heic);
        Put("in/d.jxl", [0xFF, 0x0A, 0]);
        Put("in/e.mp4", PhoneFile.Video);

        Run("pnae", At("in"), "-o", At("out"), "-q").Said(0, "warning: 2 HEIC photos and 1 JPEG XL photo skipped");

        Assert.Equal(["a.avif"], FilesIn("out"));
        Assert.Contains("1 other file skipped", Run("measure", At("in")).Output, StringComparison.Ordinal);
        Run("pnae", Put("renamed.jpg", heic), "-o", At("out")).Said(1, "it is a HEIC photo");
    }
}
