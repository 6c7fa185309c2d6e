using Enhance.Core.Engine;
using Enhance.Core.Noise.Fast;
using Enhance.Core.Statistics;

namespace Enhance.Core.Tests.Colour;

public class DepthTests
{
    private static readonly DeepPicture DarkRamp = new(2048, 8, (x, _) => DeepPixel.Grey(x));

    /// <summary>Noisy to the last bit, and opaque but for a corner where alpha is anything.</summary>
    private static readonly DeepPicture Awkward = MakeAwkward();

    [Theory]
    [EachMethod]
    [Trait(Categories.Name, Categories.Kernel)]
    public void A_16_bit_copy_gives_the_8_bit_result(string id)
    {
        Settings settings = Effects.Defaults(id).WithoutDenoising();
        foreach (Picture photo in (Picture[])[Scenes.Noisy, Scenes.Bright, Scenes.Good, Scenes.Static(50, 40)])
        {
            Expect.Within(1, photo.Enhance(settings), DeepPicture.From(photo).Enhance(settings).Rounded);
            Expect.Within(1, photo.Enhance(settings), DeepPicture.From(photo).Enhance(settings, BitDepth.Eight, resultDepth: BitDepth.Sixteen).Rounded);
        }
    }

    [Theory]
    [EachMethod]
    public void A_dark_ramp_keeps_its_steps(string id) =>
        Expect.AtLeast(1900, DarkRamp.Enhance(Effects.Defaults(id)).Pixels.Skip(4 * DarkRamp.Width).Take(DarkRamp.Width).Distinct().Count());

    [Theory]
    [EachMethod]
    public void An_8_bit_result_is_rounded_only_at_the_end(string id) => Expect.AtMost(
        0.51, Awkward.Enhance(Effects.Defaults(id), resultDepth: BitDepth.Eight).Distances(Awkward.Enhance(Effects.Defaults(id))).Max());

    [Fact]
    public void Beyond_an_areas_size_16_bits_stay_exact_in_any_encoding()
    {
        double radius = 0.3 * Math.Max(Awkward.Width, Awkward.Height);
        bool IsBeyond(int i) =>
            double.Hypot(i % Awkward.Width + 0.5 - Awkward.Width / 2.0, i / Awkward.Width + 0.5 - Awkward.Height / 2.0) > radius;
        Settings settings = Effects.Defaults("area").With("size", 30).With("colour", -100);

        Assert.All([ColourEncoding.Srgb, ColourEncoding.AdobeRgb], encoding =>
        {
            DeepPicture result = Awkward.Enhance(settings, encoding: encoding);
            Assert.NotEqual(Awkward.Pixels, result.Pixels);
            Assert.Equal(Awkward.Pixels.Where((_, i) => IsBeyond(i)), result.Pixels.Where((_, i) => IsBeyond(i)));
        });
    }

    [Theory]
    [EachMethod]
    public void Amount_0_alpha_and_invisible_pixels_are_exact(string id)
    {
        foreach (ColourEncoding encoding in (ColourEncoding[])[ColourEncoding.Srgb, ColourEncoding.AdobeRgb])
        {
            Assert.Equal(Awkward.Pixels, Awkward.Enhance(Effects.Defaults(id).With("amount", 0), encoding: encoding).Pixels);
            DeepPicture result = Awkward.Enhance(Effects.Defaults(id), encoding: encoding);
            Assert.Equal(Awkward.Pixels.Select(pixel => pixel.A), result.Pixels.Select(pixel => pixel.A));
            Assert.Equal(Awkward.Pixels.Where(pixel => pixel.A == 0), result.Pixels.Where(pixel => pixel.A == 0));
        }
    }

    [Theory]
    [EachMethod(BitDepth.Sixteen, "sRGB", BitDepth.Sixteen)]
    [EachMethod(BitDepth.Sixteen, "ProPhoto", BitDepth.Eight)]
    [EachMethod(BitDepth.Eight, "Adobe", BitDepth.Eight)]
    [EachMethod(BitDepth.Sixteen, "camera", BitDepth.Sixteen)]
    [Trait(Categories.Name, Categories.Kernel)]
    public void Every_tiling_gives_the_same_bytes(string id, BitDepth depth, string space, BitDepth resultDepth)
    {
        using BgraImage source = Awkward.Store(depth, Space.Named[space].Encoding), whole = new(source.Width, source.Height, resultDepth);
        using Analysis analysis = Effects.Get(id).CreateAnalysis();
        Renderer renderer = analysis.CreateRenderer(source.View, Effects.Defaults(id).With("noise-reduction", 80).With("amount", 90));
        renderer.RenderParallel(source.View, source.View.Bounds, whole.View);

        var random = new Random(5);
        for (int trial = 0; trial < 30; trial++)
        {
            int width = trial < 18 ? trial + 1 : random.Next(1, source.Width), height = random.Next(1, 60);
            var tile = new PixelRect(trial % 3 == 0 ? source.Width - width : random.Next(source.Width - width), random.Next(source.Height - height + 1), width, height);
            int words = BgraView.BytesPerPixelAt(resultDepth) / BgraView.BytesPerPixel;
            using var canvas = new Canvas(words * width, height, padding: 3, bottomUp: trial % 2 == 0);
            var part = new BgraView(canvas.View.FirstRow, width, height, canvas.View.Stride, resultDepth);
            renderer.Render(source.View, tile, part);
            canvas.Read();
            Assert.True(DeepPicture.From(whole.View.Slice(tile)).Pixels.SequenceEqual(DeepPicture.From(part).Pixels), $"{tile} differs.");
        }
    }

    /// <summary>A block keeps the margins that it shares with the one to its left. The last here is as wide as a margin, or a little wider.</summary>
    [Theory]
    [InlineData("auto", BitDepth.Eight, false, 24)]
    [InlineData("auto", BitDepth.Eight, true, 24)]
    [InlineData("pnae", BitDepth.Sixteen, false, 29)]
    [InlineData("snrf", BitDepth.Sixteen, true, 70)]
    [Trait(Categories.Name, Categories.Kernel)]
    public void A_long_row_of_blocks_gives_the_bytes_of_single_ones(string id, BitDepth depth, bool isAdobe, int lastWidth)
    {
        Picture picture = Scenes.Noisy.Extend(14 * 128 + lastWidth, 260).Paste(Scenes.Static(9, 7), 11 * 128 + 70, 120);
        using BgraImage source = DeepPicture.From(picture).Store(depth, isAdobe ? ColourEncoding.AdobeRgb : null), row = new(source.Width, 128, depth), singles = new(source.Width, 128, depth);
        using Analysis analysis = Effects.Get(id).CreateAnalysis();
        Renderer renderer = analysis.CreateRenderer(source.View, Effects.Defaults(id).With("amount", 90));

        renderer.Render(source.View, row.View.Bounds with { Y = 64 }, row.View);
        for (int x = 0; x < source.Width; x += 128)
        {
            PixelRect tile = new PixelRect(x, 0, 128, 128).Intersect(row.View.Bounds);
            renderer.Render(source.View, tile with { Y = 64 }, singles.View.Slice(tile));
        }

        Assert.True(DeepPicture.From(row.View).Pixels.SequenceEqual(DeepPicture.From(singles.View).Pixels));
    }

    [Theory]
    [EachMethod]
    [Trait(Categories.Name, Categories.Kernel)]
    public void Images_narrower_than_a_vector_come_out_as_at_8_bits(string id)
    {
        Settings settings = Effects.Defaults(id).WithoutDenoising();
        foreach (int width in (int[])[1, 3, 7, 15, 17])
        {
            Picture photo = Scenes.Noisy.Crop(new PixelRect(70, 40, width, 20 - width));
            Expect.Within(1, photo.Enhance(settings), DeepPicture.From(photo).Enhance(settings).Rounded, width);
        }
    }

    [Fact]
    public void Statistics_see_between_the_levels() =>
        Assert.Equal(2.4, Measure(new DeepPicture(40, 40, (_, _) => DeepPixel.Grey(617)), scene => Histogram.OfLuma(scene).Quantile(0.5)), 0.07);

    [Fact]
    public void Noise_below_a_level_is_measured()
    {
        const double deviation = 20;
        var random = new Random(1);
        var noise = new DeepPicture(600, 600, (_, _) => DeepPixel.Grey((int)(2570 + deviation * Math.Sqrt(12) * (random.NextDouble() - 0.5))));

        Assert.InRange(65535 * Math.Sqrt(Measure(noise, scene => NoiseProfile.Measure(scene).Estimate(_ => 1).FineLuma)), 0.8 * deviation, 1.1 * deviation);
    }

    [Fact]
    public void A_copy_to_another_depth_is_rounded()
    {
        var every = new DeepPicture(16387, 1, (x, _) => new DeepPixel((ushort)(4 * x), (ushort)(4 * x + 1), (ushort)(4 * x + 2), (ushort)(4 * x + 3)));
        using BgraImage deep = every.Store(BitDepth.Sixteen), shallow = new(every.Width, 1);

        deep.View.CopyTo(shallow.View);
        shallow.View.CopyTo(deep.View);

        Expect.Same(every.Rounded, Picture.From(shallow.View));
        Assert.Equal(every.At(BitDepth.Eight).Pixels, DeepPicture.From(deep.View).Pixels);
    }

    [Fact]
    public void A_view_refuses_a_depth_or_stride_that_cannot_be()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new BgraImage(4, 4, (BitDepth)12));
        Assert.Throws<ArgumentOutOfRangeException>(() => new BgraView(1, 4, 4, 16, BitDepth.Sixteen));
    }

    private static T Measure<T>(DeepPicture picture, Func<Scene, T> measure)
    {
        using BgraImage image = picture.Store(BitDepth.Sixteen);
        using var blocks = new BlockPool(typeof(DepthTests));
        return measure(new Scene(image.View, new Selection(image.View.Bounds), blocks, default));
    }

    private static DeepPicture MakeAwkward()
    {
        var random = new Random(3);
        Picture photo = Scenes.Noisy.Extend(301, 283);
        ushort Deep(byte level) => (ushort)(256 * level + random.Next(256));
        return new DeepPicture(photo.Width, photo.Height, (x, y) => new DeepPixel(
            Deep(photo[x, y].B), Deep(photo[x, y].G), Deep(photo[x, y].R), (ushort)(x + y > 70 ? 65535 : Math.Max(random.Next(-30000, 65536), 0))));
    }
}
