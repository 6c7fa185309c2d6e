namespace Enhance.Core.Tests;

public class CatalogueTests
{
    [Fact]
    public void The_methods_have_their_promised_names()
    {
        (string, string)[] promised =
        [
            ("auto", "Auto Enhance"),
            ("cast", "Fix Color Cast"),
            ("haze", "Remove Haze"),
            ("denoise", "Remove Noise"),
            ("area", "Adjust Area"),
            ("pnae", "Adaptive Exposure (PNAE)"),
            ("nnae", "Edge-Aware Exposure (NNAE)"),
            ("indane", "Lift Shadows (INDANE)"),
            ("oblcae", "Low Light (OBLCAE)"),
            ("snrf", "Uneven Lighting (SNRF)"),
        ];

        Assert.Equal(promised, Methods.All.Select(method => (method.Id, method.Name)));
        Assert.All(Methods.All, method => Assert.Same(method, Methods.Find(method.Id)));
        Assert.Null(Methods.Find("clahe"));
    }

    [Theory]
    [EachMethod]
    public void Every_control_is_declared_soundly_and_explained(string id)
    {
        Method method = Effects.Get(id);

        Assert.Distinct(method.Parameters.Select(parameter => parameter.Id));
        Assert.Distinct(method.Parameters.Select(parameter => parameter.Label));
        Assert.All(method.Parameters, parameter =>
        {
            Assert.Matches("^[a-z][a-z0-9]*(-[a-z]+)*$", parameter.Id);
            Assert.True(parameter.Accepts(parameter.Default) && parameter.Accepts(parameter.PaperValue));
            Assert.InRange(parameter.Step, 1e-4, parameter.Maximum - parameter.Minimum);
            Assert.Equal(parameter.Default, Math.Round(parameter.Default, parameter.DecimalPlaces));
            Assert.Equal(parameter.PaperValue, Math.Round(parameter.PaperValue, parameter.DecimalPlaces));
            Assert.EndsWith(".", parameter.Help);
            if (parameter.ChosenBy is { } automatic) Assert.Equal(automatic.Tab, parameter.Tab);
        });
    }

    [Theory]
    [InlineData("pnae", "automatic=0 c1=0.1 c2=0.4 radius=1 sigma=1")]
    [InlineData("nnae", "automatic=0 c1=0.1 c2=0.4 radius=2 sigma=1.5 sigma-range=0.1")]
    [InlineData("indane", "automatic=0 lift=100 power=1 scale-small=5 scale-medium=20 scale-large=240 colour-factor=1")]
    [InlineData("oblcae", "automatic=1 contrast=1 radius=4")]
    [InlineData("snrf", "sigma=4 power=2 bilateral-sigma=2 sigma-range=0.05")]
    public void The_paper_preset_has_the_published_values_and_none_of_our_additions(string id, string published)
    {
        Settings paper = Effects.Paper(id);

        Assert.Subset(paper.ToString().Split(' ').ToHashSet(), $"{published} amount=100 noise-reduction=0 protect-blacks=0".Split(' ').ToHashSet());
        Assert.DoesNotContain("protect-colours=1", paper.ToString());
        Assert.Contains(paper.Method.Citation!, paper.Method.Help.ReplaceLineEndings(" "));
    }

    [Theory]
    [EachMethod]
    public void Every_control_changes_the_picture(string id)
    {
        Method method = Effects.Get(id);
        Picture[] pictures = [Scenes.Noisy.Paste(Scenes.Good.Crop(new PixelRect(10, 90, 60, 60)), 100, 0), Scenes.Noisy.Expose(-7)];

        Assert.All(method.Parameters, control =>
        {
            // Automatic might happen to choose what the sliders say, so they are moved out of its way.
            Settings start = method.Defaults.With(method.Parameters.Where(other => other.ChosenBy == control).ToDictionary(other => other.Id, other => other.Maximum));
            Settings[] ends = [.. Generators.Corners(start, [control])];
            Expect.AtLeast(2, pictures.Max(picture => new Difference(picture.Enhance(ends[0]), picture.Enhance(ends[1])).Largest));
        });
    }
}
