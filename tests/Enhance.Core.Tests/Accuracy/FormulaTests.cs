using CsCheck;

namespace Enhance.Core.Tests;

public class FormulaTests
{
    [Theory]
    [EachMethod(PapersOnly = true)]
    [Trait(Categories.Name, Categories.Kernel)]
    [Trait(Categories.Name, Categories.Software)]
    public void The_paper_preset_follows_the_formula_for_any_size_alpha_and_selection(string id) =>
        Generators.Examples(Gen.Const(Effects.Paper(id)), largestSide: 70).Check(80, Compare);

    [Theory]
    [EachMethod(PapersOnly = true)]
    [Trait(Categories.Name, Categories.Kernel)]
    [Trait(Categories.Name, Categories.Software)]
    public void Any_settings_follow_the_formula(string id) =>
        Generators.Examples(Generators.AnySettings(Effects.Get(id)).Select(Formula.WithoutAdditions), largestSide: 50).Check(120, Compare);

    [Theory]
    [EachMethod(PapersOnly = true)]
    [Trait(Categories.Name, Categories.Kernel)]
    [Trait(Categories.Name, Categories.Software)]
    public void Every_width_around_the_vector_sizes_follows_the_formula(string id)
    {
        for (int width = 1; width <= 35; width++) Compare(Scenes.Good.Crop(new PixelRect(50, 40, width, 5)), Effects.Paper(id));
    }

    [Theory]
    [EachMethod(PapersOnly = true)]
    public void Each_control_at_either_end_follows_the_formula_on_a_photo(string id)
    {
        Settings paper = Effects.Paper(id);
        Picture photo = Scenes.Astronaut.Crop(new PixelRect(150, 60, 120, 100)).Expose(-2);
        foreach (Parameter control in paper.Method.Parameters.Where(parameter => !Formula.Additions(paper.Method).Contains(parameter.Id)))
        {
            foreach (Settings settings in Generators.Corners(paper, [control])) Compare(photo, settings);
        }
    }

    /// <summary>Only an image of 128 pixels or more each way gets sparse windows and halved surrounds, and noise shows their errors most.</summary>
    [Theory]
    [EachMethod(false, PapersOnly = true)]
    [EachMethod(true, PapersOnly = true)]
    [Trait(Categories.Name, Categories.Kernel)]
    public void A_noisy_photo_large_enough_for_the_short_cuts_follows_the_formula(string id, bool paper) =>
        Compare(Scenes.Noisy.Paste(Scenes.Static(9, 7), 120, 110), paper ? Effects.Paper(id) : Formula.WithoutAdditions(Effects.Defaults(id)));

    private static void Compare(Example example)
    {
        (Picture picture, Mask? mask) = example.Build();
        Compare(picture, example.Settings, mask);
    }

    private static void Compare(Picture picture, Settings settings, Mask? mask = null) =>
        Tolerance.Check(settings, Formula.Enhance(picture, settings, mask), picture.Enhance(settings, mask));
}
