namespace Enhance.Core.Tests;

[Trait(Categories.Name, Categories.Kernel)]
public class AwkwardSizeTests
{
    private static readonly Pixel Colour = Pixel.Rgb(44, 30, 21);

    /// <summary>The outside weighs nothing, so the shape of a flat image cannot matter.</summary>
    [Theory]
    [EachMethod]
    public void A_flat_image_of_any_shape_gives_the_same_colour_even_with_the_widest_windows(string id)
    {
        foreach (Settings settings in (Settings[])[Effects.Defaults(id), WidestWindows(id)])
        {
            Pixel expected = Scenes.Flat(Colour, 64, 64).Enhance(settings)[32, 32];
            foreach ((int width, int height) in ((int, int)[])[(1, 1), (2, 2), (1, 67), (67, 1), (3, 5), (17, 9), (129, 3)])
                Expect.Within(1, Scenes.Flat(expected, width, height), Scenes.Flat(Colour, width, height).Enhance(settings), $"{width}x{height} {settings}");
        }
    }

    [Theory]
    [EachMethod(BrighteningOnly = true)]
    public void One_row_and_one_column_are_lifted_alike(string id)
    {
        Picture row = Scenes.Dark.Crop(new PixelRect(0, 80, 151, 1));
        static Picture Transpose(Picture picture) => new(picture.Height, picture.Width, (x, y) => picture[y, x]);

        Picture result = row.Enhance(Effects.Defaults(id));

        Expect.AtLeast(1.3 * row.Mean, result.Mean);
        Expect.Psnr(38, result, Transpose(Transpose(row).Enhance(Effects.Defaults(id))));
    }

    [Theory]
    [EachMethod(PapersOnly = true)]
    public void A_window_larger_than_the_image_follows_the_formula(string id)
    {
        Settings settings = WidestWindows(id).WithoutAdditions();
        Picture picture = Scenes.Dark.Crop(new PixelRect(70, 40, 3, 2));

        Tolerance.Check(settings, Formula.Enhance(picture, settings), picture.Enhance(settings));
    }

    [Theory]
    [EachMethod]
    public void An_image_or_region_without_pixels_writes_nothing(string id)
    {
        Settings settings = Effects.Defaults(id);
        using var preview = new Preview(settings.Method, Scenes.Flat(Colour), padding: 4);

        Assert.Empty(preview.Render(preview.CreateRenderer(settings), new PixelRect(5, 5, 0, 7)).Pixels);
        Assert.Empty(Scenes.Flat(Colour, 7, 0).Enhance(settings).Pixels);
        Assert.Empty(Scenes.Flat(Colour, 0, 7).Enhance(settings).Pixels);
    }

    private static Settings WidestWindows(string id) => Effects.Defaults(id).With(Effects.Get(id).Parameters
        .Where(parameter => parameter.Id is "radius" or "sigma" or "bilateral-sigma" or "scale-small" or "scale-medium" or "scale-large")
        .ToDictionary(parameter => parameter.Id, parameter => parameter.Maximum));
}
