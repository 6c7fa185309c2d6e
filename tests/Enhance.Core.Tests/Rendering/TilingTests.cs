using System.Runtime.InteropServices;
using CsCheck;

namespace Enhance.Core.Tests;

/// <summary>However the work is cut up, the bytes are the same.</summary>
public class TilingTests
{
    [Theory]
    [EachMethod]
    [Trait(Categories.Name, Categories.Kernel)]
    [Trait(Categories.Name, Categories.Software)]
    public void Any_tiling_and_stride_gives_the_bytes_of_one_render(string id) =>
        Gen.Select(Generators.Examples(Generators.AnySettings(Effects.Get(id)), largestSide: 60), Gen.Int[0, 9], Gen.Bool).Check(40, test =>
        {
            (Example example, int padding, bool bottomUp) = test;
            (Picture picture, Mask? mask) = example.Build();
            using var preview = new Preview(example.Settings.Method, picture, mask, padding, bottomUp);

            CompareTiles(picture.Enhance(example.Settings, mask), preview, example.Settings, Cut(picture.Bounds, new Random(example.Seed), depth: 4));
            Expect.Same(picture, preview.Source.Read(), "The source changed.");
        });

    /// <summary>A tile far from any transparency may take a faster path than the whole image does.</summary>
    [Theory]
    [EachMethod(false, false)]
    [EachMethod(true, false)]
    [EachMethod(false, true)]
    [EachMethod(true, true)]
    [Trait(Categories.Name, Categories.Kernel)]
    public void Tiles_agree_while_noise_reduction_is_at_work(string id, bool withHole, bool fast)
    {
        Settings settings = Effects.Cleaning(id, fast);
        Picture picture = withHole ? Scenes.Noisy.Paste(Scenes.Static(9, 7), 120, 110) : Scenes.Noisy;
        Picture whole = picture.Enhance(settings);
        using var preview = new Preview(settings.Method, picture, padding: 1);

        CompareTiles(whole, preview, settings, Cut(picture.Bounds, new Random(2), depth: 6));
        Expect.AtLeast(3, new Difference(whole, preview.Render(settings.WithoutDenoising())).Largest, "Noise reduction was idle.");
    }

    [Theory]
    [EachMethod]
    public void Single_pixels_rows_and_columns_agree_with_the_whole(string id)
    {
        Settings settings = Effects.Defaults(id);
        Picture picture = Scenes.Noisy.Crop(new PixelRect(40, 20, 43, 37));
        using var preview = new Preview(settings.Method, picture);
        PixelRect[] tiles = [.. Grid(picture.Bounds, 1, 1), .. Grid(picture.Bounds, picture.Width, 1), .. Grid(picture.Bounds, 1, picture.Height)];

        CompareTiles(picture.Enhance(settings), preview, settings, tiles);
    }

    [Theory]
    [EachMethod(true)]
    [InlineData("auto", false)]
    [InlineData("indane", false)]
    public void Any_number_of_threads_gives_the_same_bytes_on_a_large_image(string id, bool fast)
    {
        Settings settings = Effects.Defaults(id, fast);
        Picture picture = Scenes.Noisy.Extend(2309, 517).Paste(Scenes.Static(40, 30), 1010, 240);
        Picture whole = picture.Enhance(settings);
        using var preview = new Preview(settings.Method, picture);
        Renderer renderer = preview.CreateRenderer(settings);
        foreach (int threads in (int[])[1, 3, 16])
        {
            var region = new PixelRect(threads, 2 * threads, picture.Width - 3 * threads, picture.Height - 5 * threads);
            using var destination = new Canvas(region.Width, region.Height, padding: threads);
            renderer.RenderParallel(preview.Source.View, region, destination.View, threads);
            Expect.Same(whole.Crop(region), destination.Read(), $"{threads} threads");
        }

        Parallel.ForEach(Grid(picture.Bounds, 128, 128), new ParallelOptions { MaxDegreeOfParallelism = 8 }, tile => Expect.Same(whole.Crop(tile), preview.Render(renderer, tile), tile));
    }

    [Theory]
    [EachMethod]
    [Trait(Categories.Name, Categories.Kernel)]
    public void Earlier_settings_and_dirty_memory_leave_no_trace(string id)
    {
        Method method = Effects.Get(id);
        Picture picture = Scenes.Noisy.Crop(new PixelRect(30, 10, 61, 47)).Paste(Scenes.Static(6, 5), 50, 3);
        using var preview = new Preview(method, picture);
        Renderer first = preview.CreateRenderer(method.Defaults);

        Generators.AnySettings(method).Check(25, settings =>
        {
            Picture fresh = picture.Enhance(settings);
            FillFreeMemoryWithNaN();
            CompareTiles(fresh, preview, settings, Grid(picture.Bounds, 37, 29));
        });
        Expect.Same(picture.Enhance(method.Defaults), preview.Render(first), "An earlier renderer changed.");
    }

    /// <summary>Analysis is kept across moves, so a control left out of a cache's key would show an old result.</summary>
    [Theory]
    [EachMethod]
    public void Moving_one_control_gives_what_a_new_analysis_gives(string id)
    {
        Method method = Effects.Get(id);
        Picture picture = Scenes.Noisy.Crop(new PixelRect(30, 10, 90, 70));
        using var preview = new Preview(method, picture);
        foreach (Settings settings in method.Parameters.SelectMany(control => Generators.Corners(method.Defaults, [control]).Prepend(method.Defaults)))
            Expect.Same(picture.Enhance(settings), preview.Render(settings), settings);
    }

    private static void CompareTiles(Picture whole, Preview preview, Settings settings, IEnumerable<PixelRect> tiles)
    {
        Renderer renderer = preview.CreateRenderer(settings);
        foreach (PixelRect tile in tiles) Expect.Same(whole.Crop(tile), preview.Render(renderer, tile), $"{tile} {settings}");
    }

    private static IEnumerable<PixelRect> Grid(PixelRect bounds, int width, int height) =>
        from row in Enumerable.Range(0, (bounds.Height + height - 1) / height)
        from column in Enumerable.Range(0, (bounds.Width + width - 1) / width)
        select bounds.Intersect(new PixelRect(column * width, row * height, width, height));

    /// <summary>Cuts at random places, and returns the pieces last first.</summary>
    private static PixelRect[] Cut(PixelRect rect, Random random, int depth)
    {
        bool across = depth % 2 == 0;
        int side = across ? rect.Width : rect.Height;
        if (depth == 0) return [rect];
        if (side == 1) return Cut(rect, random, depth - 1);

        int at = random.Next(1, side);
        (PixelRect first, PixelRect second) = across
            ? (rect with { Width = at }, rect with { X = rect.X + at, Width = side - at })
            : (rect with { Height = at }, rect with { Y = rect.Y + at, Height = side - at });
        return [.. Cut(second, random, depth - 1), .. Cut(first, random, depth - 1)];
    }

    /// <summary>The allocator hands these blocks out again as they are.</summary>
    private static unsafe void FillFreeMemoryWithNaN()
    {
        var blocks = new List<nint>();
        for (nuint size = 64; size < 1 << 20; size += size / 2)
        {
            blocks.Add((nint)NativeMemory.Alloc(size));
            NativeMemory.Fill((void*)blocks[^1], size, 0xFF);
        }

        foreach (nint block in blocks) NativeMemory.Free((void*)block);
    }
}
