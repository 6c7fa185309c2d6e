using Enhance.Cli.Sheets;

namespace Enhance.Cli.Tests;

public sealed class CompareTests : CliTest
{
    [Theory]
    [InlineData("default")]
    [InlineData("paper")]
    public void Each_picture_is_what_the_command_under_it_gives(string preset)
    {
        string input = Put("in.png");
        Run("compare", input, "-o", At("sheet.png"), "--preset", preset).Succeeded();
        using BgraImage source = ImageFiles.Load(input);
        ContactSheet.Panel[] panels = ContactSheet.Panels(source.View, preset == "paper");
        SheetLayout layout = ContactSheet.Layout(source.View, panels);

        Assert.Equal(["Original", .. Methods.All.Select(method => method.Name)], panels.Select(panel => panel.Title));
        Pictures.AssertSame(Open("in.png"), Part(layout.Picture(0)));
        for (int index = 1; index < panels.Length; index++)
        {
            Run([.. panels[index].Subtitle.Split(' ')[1..], input, "-o", At("alone.png"), "--overwrite"]).Succeeded();
            Pictures.AssertSame(Open("alone.png"), Part(layout.Picture(index)));
            string title = panels[index].Title;
            IEnumerable<bool> inked = title.Select((_, i) => Part(layout.TextLine(index, 0)).Crop(i * Lettering.CellWidth, 0, Lettering.CellWidth, Lettering.CellHeight).Max() > 128);
            Assert.Equal(title.Select(character => character != ' '), inked);
        }

        Image Part(PixelRect rect) => Open("sheet.png").Crop(rect.X, rect.Y, rect.Width, rect.Height);
    }

    [LinuxFact]
    public void The_sheet_is_the_same_on_a_machine_without_fonts()
    {
        Run("compare", Put("in.png"), "-o", At("with.png")).Succeeded();
        Put("fonts.conf", "<fontconfig/>"u8.ToArray());
        Assert.Empty(ToolProcess.RunAfter("export FONTCONFIG_FILE=\"$PWD/fonts.conf\"", At(""), "compare", "in.png", "-o", "without.png").Succeeded().Error);
        Pictures.AssertSame(Open("with.png"), Open("without.png"));
    }

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(3001, 2, 2)]
    [InlineData(1, 2500, 3)]
    [InlineData(1001, 333, 4)]
    public void Any_shape_gives_an_opaque_sheet_of_a_handy_size(int width, int height, int bands)
    {
        Run("compare", Put("in.png", Pictures.Noise(width, height, bands).PngsaveBuffer()), "-o", At("sheet.png")).Succeeded();
        Image sheet = Open("sheet.png");
        Assert.False(sheet.HasAlpha());
        Assert.InRange(Math.Max(sheet.Width, sheet.Height), 300, 3400);
    }

    [Fact]
    public void It_takes_one_image_and_replaces_nothing_unasked()
    {
        Run("compare", Put("a.png"), Put("b.png"), "-o", At("sheet.png")).Said(2, "one image");
        Run("compare", At("a.png"), "-o", At("b.png")).Said(1, "already exists");
        Run("compare", At("a.png"), "-o", At("a.png"), "--overwrite").Said(2, "would replace the photo");
    }
}
