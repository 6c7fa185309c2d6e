namespace Enhance.Core.Tests;

/// <summary>Against the results of an independent float64 implementation.</summary>
public class ExpectedImageTests
{
    private static readonly string[] Images = ["dark", "bright", "backlit", "cutout"];

    public static TheoryData<string, string> Results
    {
        get
        {
            var results = new TheoryData<string, string>();
            foreach (Method method in Methods.All.Where(method => method.PaperPreset is not null))
            {
                foreach (string image in Images) results.Add(image, method.Id);
                if (method.Id == "pnae") results.Add("bright", "pnae-c2-3");
                if (method.Id == "indane") results.Add("backlit", "indane-adaptive");
            }

            return results;
        }
    }

    [SharedTheory]
    [MemberData(nameof(Results))]
    public void The_formula_in_the_tests_gives_the_expected_image(string image, string variant)
    {
        var difference = new Difference(Load($"{image}.{variant}"), Formula.Enhance(Load(image), Preset(variant)));

        Expect.AtMost(1, difference.Largest, difference);
        Expect.AtLeast(0.9999, difference.ShareWithin(0), difference);
    }

    [SharedTheory]
    [MemberData(nameof(Results))]
    [Trait(Categories.Name, Categories.Kernel)]
    public void The_paper_preset_gives_the_expected_image(string image, string variant) =>
        Tolerance.Check(Preset(variant), Load($"{image}.{variant}"), Load(image).Enhance(Preset(variant)));

    [SharedFact]
    public void No_expected_image_is_left_out() => Assert.Equal(
        Directory.GetFiles(Repository.Shared("expected")).Select(Path.GetFileNameWithoutExtension).Except(Images).Order(),
        Results.Select(row => $"{row[0]}.{row[1]}").Order());

    private static Picture Load(string name) => Picture.Load(Repository.Shared("expected", $"{name}.png"));

    private static Settings Preset(string variant) => variant switch
    {
        "pnae-c2-3" => Effects.Paper("pnae").With("c2", 3),
        "indane-adaptive" => Effects.Paper("indane").With("automatic", true),
        _ => Effects.Paper(variant),
    };
}
