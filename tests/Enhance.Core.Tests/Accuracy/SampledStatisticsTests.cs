namespace Enhance.Core.Tests;

/// <summary>A large image's statistics come from a sample. Many copies of a photo have that photo's statistics, so the first copy shows any error.</summary>
public class SampledStatisticsTests
{
    private static readonly Picture Photo = Scenes.Rocket.Reduce(2);
    private static readonly Picture Copies = Photo.Extend(8 * Photo.Width, 9 * Photo.Height);

    /// <summary>Out of reach of the neighbouring copies.</summary>
    private static readonly PixelRect Corner = new(0, 0, Photo.Width - 60, Photo.Height - 60);

    [Theory]
    [EachMethod(PapersOnly = true)]
    public void A_large_image_is_enhanced_as_the_exact_statistics_would_have_it(string id)
    {
        Settings defaults = Effects.Defaults(id).WithoutDenoising();
        if (defaults.Method.Has("scale-large")) defaults = defaults.With("scale-large", 20);
        using var preview = new Preview(defaults.Method, Copies);
        Picture FirstCopy(Settings settings) => preview.Render(preview.CreateRenderer(settings), Corner);

        Tolerance.Check(defaults.WithoutAdditions(), Formula.Enhance(Photo, defaults.WithoutAdditions()).Crop(Corner), FirstCopy(defaults.WithoutAdditions()));

        // Automatic there judges the picture as a whole, and a wall of copies is another picture.
        if (id is "pnae" or "nnae") defaults = defaults.With("automatic", false);
        Expect.Psnr(45, Photo.Enhance(defaults).Crop(Corner), FirstCopy(defaults));
    }
}
