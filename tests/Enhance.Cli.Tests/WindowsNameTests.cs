using Enhance.Cli.Commands;
using Enhance.Cli.Files;

namespace Enhance.Cli.Tests;

public sealed class WindowsNameTests : CliTest
{
    [Theory]
    [InlineData("NUL.png", "NUL")]
    [InlineData("nul", "NUL")]
    [InlineData(@"C:\photos\Con.old.jpg", "CON")]
    [InlineData("out/aux .tif", "AUX")]
    [InlineData(@"prn\a.png", "PRN")]
    [InlineData(@"out\COM1\", "COM1")]
    [InlineData("D:lpt².png", "LPT²")]
    [InlineData("CONOUT$.png", "CONOUT$")]
    [InlineData(@"\\.\NUL", "NUL")]
    public void A_device_s_name_is_refused_by_name(string output, string device)
    {
        string message = Assert.Throws<UserException>(() => DeviceNames.RequireNoneIn(output, _ => false)).Message;
        Assert.Contains($"{output}: Windows keeps the name {device} for a device", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("null.png", "")]
    [InlineData(@"C:\console\my.nul.png", "")]
    [InlineData(@"com10\con artist.png", "")]
    [InlineData(@"\\aux\photos\new\a.png", @"\\aux\photos")]
    [InlineData(@"con.2024\a.png", "con.2024")]
    [InlineData("aux.jpg", "aux.jpg")]
    public void A_name_that_only_resembles_one_or_is_on_the_disk_is_allowed(string output, string existing) =>
        Assert.Null(Record.Exception(() => DeviceNames.RequireNoneIn(output, path => path == existing)));

    /// <summary>Each case has the line as typed, as Windows splits it, and as it was meant.</summary>
    [Theory]
    [InlineData("""a.jpg -o "out x\" """, """a.jpg|-o|out x" """, @"a.jpg|-o|out x\")]
    [InlineData("a.jpg -o \"out x\\\"", "a.jpg|-o|out x\"", @"a.jpg|-o|out x\")]
    [InlineData("""a.jpg -o "out x\" --amount 50""", """a.jpg|-o|out x" --amount 50""", @"a.jpg|-o|out x\|--amount|50")]
    [InlineData(""" "in x\" -o "out x\" -r""", """in x" -o out|x" -r""", @"in x\|-o|out x\|-r")]
    [InlineData(""" "a b.jpg" --output="D:\out x\" -q""", """a b.jpg|--output=D:\out x" -q""", @"a b.jpg|--output=D:\out x\|-q")]
    [InlineData("""a.jpg -o "out x\"" -q""", """a.jpg|-o|out x"|-q""", @"a.jpg|-o|out x\|-q")]
    [InlineData("""a.jpg -o "out x\\" -q""", @"a.jpg|-o|out x\|-q", @"a.jpg|-o|out x\|-q")]
    public void A_quote_after_a_backslash_closes_the_folder_s_name(string typed, string split, string meant)
    {
        foreach (string program in (string[])["enhance", """ "C:\Program Files\dotnet\dotnet.exe" enhance.dll"""])
            Assert.Equal(["auto", .. meant.Split('|')], WindowsArguments.Mend(["auto", .. split.Split('|')], $"{program} auto {typed}"));
    }

    [LinuxFact]
    public void On_Linux_both_are_ordinary_names()
    {
        Put("a.png");
        ToolProcess.Run(At(""), "pnae", "a.png", "-o", "NUL.png").Succeeded();
        ToolProcess.Run(At(""), "pnae", "*.png", "-o", "out x\"").Succeeded();
        Assert.Equal(["NUL.png", "a.png"], FilesIn("out x\""));
    }
}
