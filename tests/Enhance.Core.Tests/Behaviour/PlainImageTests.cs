namespace Enhance.Core.Tests;

/// <summary>Black, white, flat and grey, at the defaults.</summary>
[Trait(Categories.Name, Categories.Kernel)]
public class PlainImageTests
{
    private static readonly PixelRect Patch = new(60, 60, 30, 30);

    [Theory]
    [EachMethod]
    public void Black_stays_black(string id) => Assert.All(AloneAndInPhotos(Pixel.Grey(0), id), pixel => Assert.Equal(Pixel.Grey(0), pixel));

    [Theory]
    [EachMethod]
    public void White_stays_near_white(string id) => Assert.All(AloneAndInPhotos(Pixel.Grey(255), id), pixel => Expect.AtLeast(245, pixel.Min));

    [Theory]
    [EachMethod]
    public void A_flat_image_stays_flat(string id)
    {
        Pixel[] colours = [.. Enumerable.Range(0, 52).Select(step => Pixel.Grey(5 * step + 1)), Pixel.Rgb(40, 20, 9), Pixel.Rgb(0, 0, 255), Pixel.Rgb(200, 230, 250), Pixel.Rgb(30, 60, 20, alpha: 77)];

        Assert.All(colours, colour => Assert.Single(Scenes.Flat(colour).Enhance(Effects.Defaults(id)).Pixels.Distinct()));
    }

    /// <summary>Edges and the middle take different sums, which must not fall on either side of a rounding boundary.</summary>
    [Theory]
    [EachMethod]
    public void A_flat_image_of_any_colour_stays_flat(string id) => Assert.All(
        Scenes.Static(400, 1).Pixels.Select(colour => colour with { A = 255 }),
        colour => Assert.Single(Scenes.Flat(colour, 21, 19).Enhance(Effects.Defaults(id)).Pixels.Distinct()));

    [Theory]
    [EachMethod]
    public void Grey_stays_grey(string id)
    {
        foreach (Picture photo in (Picture[])[Scenes.Noisy, Scenes.Good, Scenes.Bright])
            Assert.DoesNotContain(photo.Map(pixel => Pixel.Grey(pixel.G)).Enhance(Effects.Defaults(id)).Pixels, pixel => pixel.Chroma > 0);
    }

    /// <summary>The result for an image of the colour, and for the middle of a patch of it in a dark and in a bright photo.</summary>
    private static IEnumerable<Pixel> AloneAndInPhotos(Pixel colour, string id)
    {
        Picture patch = Scenes.Flat(colour, Patch.Width, Patch.Height);
        Picture Middle(Picture photo) => photo.Paste(patch, Patch.X, Patch.Y).Enhance(Effects.Defaults(id)).Crop(new PixelRect(Patch.X + 12, Patch.Y + 12, 6, 6));
        return ((Picture[])[patch.Enhance(Effects.Defaults(id)), Middle(Scenes.Noisy), Middle(Scenes.Bright)]).SelectMany(result => result.Pixels).Distinct();
    }
}
