namespace Enhance.Core.Tests.Behaviour;

/// <summary>The effects that judge a thumbnail see all of a picture, whatever its shape.</summary>
public class ThumbnailTests
{
    [Theory]
    [InlineData("auto")]
    [InlineData("cast")]
    [InlineData("haze")]
    public void A_panorama_comes_out_as_a_narrow_piece_of_it_does(string id)
    {
        static Picture Middle(int width, Settings settings) =>
            new Picture(width, 100, (_, y) => Pixel.Rgb(200 - 1.6 * y, 215 - 1.65 * y, 235 - 2.05 * y))
                .Enhance(settings).Crop(new PixelRect(width / 2, 0, 1, 100));

        Expect.Within(4, Middle(150, Effects.Defaults(id, fast: true)), Middle(20000, Effects.Defaults(id, fast: true)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Thin_rows_far_apart_are_seen(int thickness)
    {
        bool IsLine(int y) => y < thickness || y >= 4000 - thickness;
        var photo = new Picture(60, 4000, (x, _) => Scenes.Dark[50 + x, 60]);
        var layer = new Picture(60, 4000, (x, y) => IsLine(y) ? photo[x, y] : default);
        var selection = new Mask(photo.Bounds, (_, y) => IsLine(y) ? byte.MaxValue : byte.MinValue);
        PixelRect line = photo.Bounds with { Height = 1 };
        Settings veil = Methods.Haze.Defaults.With("strength", -100);

        Assert.All([Methods.Auto.Defaults, veil], settings => Assert.All(
            [layer.Enhance(settings), photo.Enhance(settings, selection)],
            result => Expect.AtLeast(photo.Crop(line).Mean + 5, result.Crop(line).Mean)));
    }
}
