namespace Enhance.Core.Tests;

public class LargeOffsetTests
{
    /// <summary>Only the pages under the pictures are ever touched, so the 2.3 GB cost next to nothing.</summary>
    [Theory]
    [EachMethod(false)]
    [EachMethod(true)]
    public void Rows_more_than_2_GiB_apart_give_the_same_bytes(string id, bool bottomUp)
    {
        Settings settings = Effects.Defaults(id);
        Picture picture = Scenes.Noisy.Crop(new PixelRect(20, 20, 67, 41));
        PixelRect bounds = picture.Bounds;
        using var buffer = new BgraImage(14_000_000, bounds.Height);
        nint stride = bottomUp ? -buffer.View.Stride : buffer.View.Stride;
        var rows = new BgraView(buffer.View.FirstRow - (bottomUp ? (bounds.Height - 1) * stride : 0), buffer.Width, bounds.Height, stride);
        (BgraView source, BgraView destination, BgraView coverage) = (rows.Slice(bounds), rows.Slice(bounds with { X = 100 }), rows.Slice(bounds with { X = 200 }));
        var mask = new Mask(bounds, (_, y) => (byte)(6 * y));
        picture.CopyTo(source);
        for (int y = 0; y < bounds.Height; y++) coverage.Row(y).Fill(mask[0, y]);

        settings.Method.Apply(source, destination, settings, new Selection(bounds, coverage.FirstRow, stride));

        Expect.Same(picture.Enhance(settings, mask), Picture.From(destination));
    }

    [Theory]
    [EachMethod(65_535, 5)]
    [EachMethod(5, 65_535)]
    public void The_far_end_of_the_longest_strip_is_enhanced_as_its_start_is(string id, int width, int height)
    {
        Settings settings = Effects.Defaults(id);
        Picture faulty = settings.Method.Brightens() ? Scenes.Dark : Scenes.Good.Map(pixel => pixel.Map(level => 90 + level / 2.0));
        Picture half = faulty.Extend(width, height, 60, 60);
        var symmetrical = new Picture(width, height, (x, y) => half[Math.Min(x, width - 1 - x), Math.Min(y, height - 1 - y)]);
        using var preview = new Preview(settings.Method, symmetrical);
        PixelRect end = symmetrical.Bounds.Intersect(new PixelRect(width - 100, height - 100, 100, 100));

        // Noise reduction's grid starts at the top left, so its result is not symmetrical.
        Picture plain = preview.Render(settings.WithoutDenoising()), denoised = symmetrical.Enhance(settings);

        if (settings.Method.Brightens()) Expect.AtLeast(1.3 * symmetrical.Mean, plain.Mean);
        else Expect.AtLeast(3, new Difference(symmetrical.Crop(end), plain.Crop(end)).Largest);
        Expect.Psnr(40, plain, new Picture(width, height, (x, y) => plain[width - 1 - x, height - 1 - y]));
        Assert.Equal(plain.Crop(end).Mean, denoised.Crop(end).Mean, tolerance: 5);
        Expect.Same(denoised.Crop(end), preview.Render(preview.CreateRenderer(settings), end));
    }
}
