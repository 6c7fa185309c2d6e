namespace Enhance.Core.Tests;

/// <summary>The core works through pointers, so a wrong call must be refused before it touches memory.</summary>
public class MisuseTests
{
    private static readonly Picture Small = Scenes.Dark.Crop(new PixelRect(0, 0, 20, 10));

    [Theory]
    [InlineData(-1, 0, 5, 5)]
    [InlineData(0, -1, 5, 5)]
    [InlineData(16, 0, 5, 5)]
    [InlineData(0, 6, 5, 5)]
    [InlineData(int.MaxValue, 0, 5, 5)]
    public void A_region_outside_the_image_is_refused(int x, int y, int width, int height)
    {
        using var preview = new Preview(Methods.Pnae, Small);
        using var destination = new Canvas(width, height);
        Renderer renderer = preview.CreateRenderer(Methods.Pnae.Defaults);
        var region = new PixelRect(x, y, width, height);

        Assert.ThrowsAny<ArgumentException>(() => preview.Source.View.Slice(region));
        Assert.ThrowsAny<ArgumentException>(() => renderer.Render(preview.Source.View, region, destination.View));
        Assert.ThrowsAny<ArgumentException>(() => renderer.RenderParallel(preview.Source.View, region, destination.View));
    }

    [Theory]
    [EachMethod]
    public void An_image_of_another_size_is_refused(string id)
    {
        Settings settings = Effects.Defaults(id);
        using var preview = new Preview(settings.Method, Small);
        using var other = new Canvas(21, 10);
        using var tile = new Canvas(4, 4);
        Renderer renderer = preview.CreateRenderer(settings);

        Assert.Contains("21x10", Assert.ThrowsAny<ArgumentException>(() => settings.Method.Apply(preview.Source.View, other.View, settings)).Message);
        Assert.ThrowsAny<ArgumentException>(() => renderer.Render(preview.Source.View, Small.Bounds, other.View));
        Assert.ThrowsAny<ArgumentException>(() => renderer.Render(other.View, tile.View.Bounds, tile.View));
        Assert.ThrowsAny<ArgumentException>(() => preview.Analysis.CreateRenderer(other.View, settings));
    }

    [Fact]
    public void Rendering_over_the_source_is_refused()
    {
        using var canvas = new Canvas(Small);

        Assert.ThrowsAny<ArgumentException>(() => Methods.Pnae.Apply(canvas.View, canvas.View, Methods.Pnae.Defaults));
        Expect.Same(Small, canvas.Read());
    }

    [Fact]
    public void Settings_of_another_method_are_refused()
    {
        using var preview = new Preview(Methods.Pnae, Small);

        Assert.ThrowsAny<ArgumentException>(() => preview.CreateRenderer(Effects.Defaults("nnae")));
    }

    [Theory]
    [EachMethod]
    public void Nothing_works_after_disposal_but_disposal(string id)
    {
        Settings settings = Effects.Defaults(id);
        using var preview = new Preview(settings.Method, Small);
        Renderer renderer = preview.CreateRenderer(settings);
        preview.Analysis.Dispose();
        preview.Analysis.Dispose();

        Assert.Throws<ObjectDisposedException>(() => preview.CreateRenderer(settings));
        Assert.Throws<ObjectDisposedException>(() => preview.Render(renderer));
    }

    [Fact]
    public void Memory_that_cannot_hold_the_pixels_is_refused()
    {
        using var image = new BgraImage(4, 4);
        nint memory = image.View.FirstRow;

        Assert.Throws<ArgumentOutOfRangeException>("stride", () => new BgraView(memory, 4, 4, 15));
        Assert.Throws<ArgumentOutOfRangeException>("stride", () => new BgraView(memory, 4, 4, -15));
        Assert.Throws<ArgumentOutOfRangeException>("stride", () => new Selection(new PixelRect(0, 0, 4, 4), memory, 3));
        Assert.Throws<ArgumentOutOfRangeException>("width", () => new BgraView(memory, -1, 4, 16));
        Assert.Throws<ArgumentNullException>(() => new BgraView(0, 4, 4, 16));
        Assert.Throws<ArgumentOutOfRangeException>("y", () => { image.View.Row(4); });
    }
}
