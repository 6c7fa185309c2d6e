namespace Enhance.Core.Tests;

public class AutomaticTests
{
    [Theory]
    [InlineData("pnae")]
    [InlineData("nnae")]
    public void A_subject_on_white_is_not_blackened(string id)
    {
        Picture subject = Scenes.Good, photo = Scenes.Flat(Pixel.Grey(253), 300, 250).Paste(subject, 60, 40);

        Expect.AtLeast(0.75 * subject.Mean, photo.Enhance(Effects.Defaults(id)).Crop(subject.Bounds with { X = 60, Y = 40 }).Mean);
    }

    [Theory]
    [EachMethod(BrighteningOnly = true)]
    public void A_dark_photo_gets_brighter(string id) => Expect.AtLeast(1.8 * Scenes.Dark.Mean, Scenes.Dark.Enhance(Effects.Defaults(id)).Mean);

    [Theory]
    [EachMethod(With = "c2")]
    public void An_over_exposed_photo_gets_darker(string id) => Expect.AtMost(Scenes.Bright.Mean - 15, Scenes.Bright.Enhance(Effects.Defaults(id)).Mean);

    [Theory]
    [EachMethod("astronaut", With = "c2")]
    [EachMethod("coffee", With = "c2")]
    public void A_good_photo_gets_the_brightness_that_Auto_Enhance_gives_it(string id, string sample)
    {
        Picture photo = Scenes.Named(sample);

        Assert.Equal(photo.Enhance(Effects.Defaults("auto")).Mean, photo.Enhance(Effects.Defaults(id)).Mean, tolerance: 6);
    }

    [Theory]
    [EachMethod(true, With = "c2")]
    [EachMethod(false, With = "c2")]
    public void A_scene_under_a_red_or_blue_lamp_keeps_its_detail(string id, bool isRed)
    {
        Picture stage = Scenes.Good.Map(pixel => Pixel.Rgb(isRed ? 0.8 * pixel.Luma : 0, 0.03 * pixel.Luma, isRed ? 0 : 0.8 * pixel.Luma));
        static double Detail(Picture picture) =>
            picture.Pixels.Zip(picture.Pixels.Skip(2)).Average(pair => Math.Abs(pair.First.Max - pair.Second.Max));

        Expect.AtLeast(0.7 * Detail(stage), Detail(stage.Enhance(Effects.Defaults(id))));
    }

    [Theory]
    [EachMethod(With = "automatic")]
    public void While_it_is_on_the_sliders_that_it_chooses_do_nothing(string id)
    {
        Method method = Effects.Get(id);
        Picture automatic = Scenes.Dark.Enhance(method.Defaults);

        Assert.All(
            Generators.Corners(method.Defaults, [.. method.Parameters.Where(parameter => parameter.ChosenBy is not null)]),
            settings => Expect.Same(automatic, Scenes.Dark.Enhance(settings.With("automatic", true))));
    }

    [Theory]
    [InlineData(2, 4)]
    [InlineData(5, 3)]
    [InlineData(12, 2)]
    [InlineData(40, 1)]
    public void Oblcae_makes_passes_until_the_mean_is_over_60(int level, int passes)
    {
        Picture flat = Scenes.Flat(Pixel.Grey(level));
        Settings paper = Effects.Paper("oblcae");

        Expect.Same(flat.Enhance(paper.With("passes", passes)), flat.Enhance(paper));
    }
}
