namespace Enhance.Core.Tests;

public class ProtectColoursTests
{
    private const int Size = 48;

    /// <summary>Strong colours whose brightest channel the papers' common gain takes past white.</summary>
    private static readonly Pixel[] Colours =
        [Pixel.Rgb(170, 60, 20), Pixel.Rgb(190, 25, 60), Pixel.Rgb(20, 60, 180), Pixel.Rgb(90, 20, 160), Pixel.Rgb(200, 110, 20), Pixel.Rgb(20, 150, 70)];

    [Theory]
    [EachMethod(With = "protect-colours")]
    public void A_lifted_colour_keeps_its_hue_and_neither_clips_nor_bleaches(string id) =>
        Assert.All(Colours.Zip(Lift(Effects.Paper(id).With("protect-colours", true))), pair =>
        {
            (Pixel before, Pixel after) = pair;
            Expect.AtLeast(1.05 * before.Luma, after.Luma);
            Expect.AtMost(2, after.HueDistance(before));
            Expect.AtMost(254, after.Max);
            Expect.AtLeast(0.75 * before.Saturation, after.Saturation);
        });

    [Theory]
    [EachMethod(With = "protect-colours")]
    public void Without_it_the_same_colours_clip_and_shift(string id) =>
        Assert.Contains(Colours.Zip(Lift(Effects.Paper(id))), pair => pair.Second.Max == 255 && pair.Second.HueDistance(pair.First) > 2);

    [Theory]
    [EachMethod(With = "protect-colours")]
    public void Shades_of_a_strong_colour_stay_apart(string id)
    {
        Pixel[] shades = [.. Enumerable.Range(0, 6).Select(step => Pixel.Rgb(80 + 30 * step, 8 + 3 * step, 8 + 3 * step))];

        Pixel[] lifted = Lift(Effects.Paper(id).With("protect-colours", true), shades);

        Assert.All(lifted.Zip(lifted.Skip(1)), pair => Expect.AtLeast(pair.First.R + 1, pair.Second.R));
    }

    [Theory]
    [EachMethod(With = "protect-colours")]
    public void It_leaves_a_grey_photo_as_the_paper_does(string id)
    {
        Picture grey = Scenes.Dark.Map(pixel => Pixel.Grey(pixel.Luma));

        Expect.Psnr(40, grey.Enhance(Effects.Paper(id)), grey.Enhance(Effects.Paper(id).With("protect-colours", true)));
    }

    [Theory]
    [EachMethod(With = "protect-colours")]
    [Trait(Categories.Name, Categories.Kernel)]
    public void Hue_is_kept_at_any_settings(string id) => Generators.Examples(Generators.AnySettings(Effects.Get(id)), largestSide: 40).Check(40, example =>
    {
        (Picture picture, Mask? mask) = example.Build();
        Picture result = picture.Enhance(example.Settings.WithoutDenoising().With("protect-colours", true), mask);

        // Rounding moves the hue of a nearly grey pixel too much to tell.
        foreach ((Pixel before, Pixel after) in picture.Pixels.Zip(result.Pixels).Where(pair => pair.Second.Chroma >= 30))
            Expect.AtMost(3, after.HueDistance(before), (before, after));
    });

    private static Pixel[] Lift(Settings settings, Pixel[]? colours = null)
    {
        colours ??= Colours;
        Picture result = Scenes.Patches(colours, Size).Enhance(settings);
        return [.. colours.Select((_, i) => result[i * Size + Size / 2, Size / 2])];
    }
}
