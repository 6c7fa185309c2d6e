namespace Enhance.Core.Tests;

public class SelectionTests
{
    private static readonly PixelRect DarkPart = Scenes.Dark.Bounds with { X = 200 };

    /// <summary>A dark photo inside a larger, bright one.</summary>
    private static readonly Picture Mixed = Scenes.Bright.Extend(560, Scenes.Dark.Height).Paste(Scenes.Dark, DarkPart.X, 0);

    [Theory]
    [EachMethod]
    public void An_empty_selection_changes_nothing(string id) =>
        Assert.All((PixelRect[])[default, new(10, 10, 0, 5), new(10, 10, 5, 0)], empty => Expect.Same(Scenes.Dark, Scenes.Dark.Enhance(Effects.Defaults(id), new Mask(empty))));

    /// <summary>The host discards these pixels, but there are no statistics to divide by.</summary>
    [Theory]
    [EachMethod]
    public void A_selection_that_covers_nothing_still_renders_a_picture(string id)
    {
        Picture result = Scenes.Good.Enhance(Effects.Defaults(id), new Mask(Scenes.Good.Bounds, (_, _) => 0));

        Expect.AtLeast(20, result.Deviation(pixel => pixel.Luma));
    }

    [Theory]
    [EachMethod]
    public void Selecting_everything_is_the_same_as_no_selection(string id)
    {
        Picture whole = Scenes.Noisy.Enhance(Effects.Defaults(id));

        Expect.Same(whole, Scenes.Noisy.Enhance(Effects.Defaults(id), new Mask(whole.Bounds)));
        Expect.Same(whole, Scenes.Noisy.Enhance(Effects.Defaults(id), new Mask(whole.Bounds, (_, _) => 255)));
    }

    [Theory]
    [EachMethod]
    public void Pixels_outside_the_bounds_are_copied(string id)
    {
        Picture result = Mixed.Enhance(Effects.Defaults(id), new Mask(DarkPart));

        Expect.Same(Mixed, result.Paste(Scenes.Dark, DarkPart.X, 0));
    }

    /// <summary>INDANE's surround reads far past the selection, so the comparison is with the formula there.</summary>
    [Theory]
    [EachMethod(false)]
    [EachMethod(true)]
    public void Automatic_settings_come_from_the_selected_pixels(string id, bool byCoverage)
    {
        Settings settings = Effects.Defaults(id);
        var dark = new Mask(DarkPart);
        Mask mask = byCoverage ? new Mask(Mixed.Bounds, (x, y) => dark[x, y]) : dark;
        if (id == "indane") settings = settings.WithoutAdditions();
        Picture alone = id == "indane" ? Formula.Enhance(Mixed, settings, dark).Crop(DarkPart) : Scenes.Dark.Enhance(settings);
        var middle = new PixelRect(30, 0, DarkPart.Width - 60, DarkPart.Height);

        Picture selected = Mixed.Enhance(settings, mask).Crop(DarkPart);

        Assert.Equal(alone.Crop(middle).Mean, selected.Crop(middle).Mean, tolerance: 3);
    }

    [Theory]
    [EachMethod(BrighteningOnly = true)]
    [InlineData("haze")]
    [InlineData("area")]
    public void Selecting_the_bright_part_or_the_dark_part_gives_different_settings(string id)
    {
        var dark = new Mask(DarkPart);

        Picture forDark = Mixed.Enhance(Effects.Defaults(id), new Mask(Mixed.Bounds, (x, y) => dark[x, y]));
        Picture forBright = Mixed.Enhance(Effects.Defaults(id), new Mask(Mixed.Bounds, (x, y) => (byte)(255 - dark[x, y])));

        Expect.AtLeast(forBright.Crop(DarkPart).Mean + 5, forDark.Crop(DarkPart).Mean);
    }

    /// <summary>A sample of a large image's pixels could miss a thin selection altogether.</summary>
    [Theory]
    [EachMethod]
    public void A_thin_selection_in_a_large_image_is_still_seen(string id)
    {
        const int Line = 501;
        Picture picture = Scenes.Flat(Pixel.Grey(12), 2400, 1500);
        Settings settings = Effects.Defaults(id);
        Pixel expected = Scenes.Flat(Pixel.Grey(12)).Enhance(settings)[0, 0];

        Pixel actual = picture.Enhance(settings, new Mask(picture.Bounds, (_, y) => y == Line ? byte.MaxValue : byte.MinValue))[1000, Line];

        Assert.Equal(expected.Luma, actual.Luma, tolerance: 2);
    }
}
