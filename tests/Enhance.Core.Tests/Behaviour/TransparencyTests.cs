namespace Enhance.Core.Tests;

[Trait(Categories.Name, Categories.Kernel)]
public class TransparencyTests
{
    [Theory]
    [EachMethod]
    [Trait(Categories.Name, Categories.Software)]
    public void A_fully_transparent_image_is_copied(string id)
    {
        Picture hidden = Scenes.Static(33, 21).Map(pixel => pixel with { A = 0 });

        Expect.Same(hidden, hidden.Enhance(Effects.Defaults(id)));
    }

    [Theory]
    [EachMethod]
    public void Hidden_colours_are_kept_and_never_show(string id) => Generators.Examples(Generators.AnySettings(Effects.Get(id)), largestSide: 50).Check(40, example =>
    {
        (Picture picture, Mask? mask) = example.Build();
        static Picture Repaint(Picture picture) => picture.Map(pixel => pixel.A == 0 ? pixel.Map(level => 255 - level) : pixel);

        Expect.Same(Repaint(picture.Enhance(example.Settings, mask)), Repaint(picture).Enhance(example.Settings, mask));
    });

    /// <summary>Noise reduction works on a grid fixed to the canvas, so only a photo in step with that grid can give the same pixels.</summary>
    [Theory]
    [EachMethod(23, 18, 0)]
    [EachMethod(48, 48, 100)]
    public void A_cut_out_comes_out_as_the_photo_alone_would(string id, int left, int top, int noiseReduction)
    {
        Settings settings = Effects.Defaults(id).With("noise-reduction", noiseReduction);
        Picture photo = Scenes.Noisy.Crop(new PixelRect(20, 10, 120, 110));

        Picture alone = photo.Enhance(settings);
        if (settings.Method.Has("x")) settings = settings.With("x", (left + 60.2) / 1.8).With("y", (top + 55.2) / 1.7);
        Picture cutOut = EnhanceOnCanvas(photo, left, top, settings);

        Expect.Psnr(45, alone, cutOut);
        Assert.All(Rim(photo), side => Expect.Psnr(45, alone.Crop(side), cutOut.Crop(side)));
    }

    [Theory]
    [EachMethod]
    public void A_noisy_cut_out_has_no_fringe_wherever_it_lies(string id)
    {
        Picture wall = Scenes.Flat(Pixel.Rgb(44, 30, 21), 120, 110).AddNoise(2);
        for (int offset = 16; offset < 24; offset++)
        {
            Picture cutOut = EnhanceOnCanvas(wall, offset, offset + 1, Effects.Defaults(id));

            Assert.All(Rim(wall), side => Assert.Equal(cutOut.Mean, cutOut.Crop(side).Mean, tolerance: 3));
        }
    }

    [Theory]
    [EachMethod]
    [Trait(Categories.Name, Categories.Software)]
    public void A_flat_cut_out_with_a_soft_edge_has_no_fringe(string id)
    {
        Pixel colour = Pixel.Rgb(44, 30, 21);
        var disc = new Picture(90, 80, (x, y) =>
        {
            byte alpha = (byte)Math.Clamp(60 * (30 - double.Hypot(x - 45, y - 40)), 0, 255);
            return alpha == 0 ? Pixel.Rgb(255, 255, 255, alpha) : colour with { A = alpha };
        });
        Pixel lifted = Scenes.Flat(colour).Enhance(Effects.Defaults(id))[0, 0];

        Expect.Within(1, disc.Map(pixel => pixel.A == 0 ? pixel : lifted with { A = pixel.A }), disc.Enhance(Effects.Defaults(id)));
    }

    [Theory]
    [EachMethod(1)]
    [EachMethod(128)]
    public void An_evenly_translucent_layer_is_enhanced_as_an_opaque_one(string id, int alpha)
    {
        Picture Fade(Picture picture) => picture.Map(pixel => pixel with { A = (byte)alpha });

        Expect.Psnr(45, Fade(Scenes.Noisy.Enhance(Effects.Defaults(id))), Fade(Scenes.Noisy).Enhance(Effects.Defaults(id)));
    }

    private static Picture EnhanceOnCanvas(Picture photo, int left, int top, Settings settings) =>
        Scenes.Flat(Pixel.Rgb(255, 0, 255, alpha: 0), 180, 170).Paste(photo, left, top).Enhance(settings).Crop(photo.Bounds with { X = left, Y = top });

    private static PixelRect[] Rim(Picture photo) =>
        [new(0, 0, photo.Width, 1), new(0, photo.Height - 1, photo.Width, 1), new(0, 0, 1, photo.Height), new(photo.Width - 1, 0, 1, photo.Height)];
}
