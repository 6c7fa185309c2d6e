using Enhance.Core.Engine;
using Enhance.Core.Noise.Learned;

namespace Enhance.Core.Tests;

/// <summary>The learned remover's work is done once, within its budget, and not at all where no noise would show.</summary>
public class NoiseCacheTests
{
    private const int Side = TileCleaner.Side;

    /// <summary>Two rows of three tiles.</summary>
    private static readonly Picture Noisy = Scenes.Noisy.Extend(2 * Side + 40, Side + 30);

    /// <summary>One column of many tiles, each quick to clean.</summary>
    private static readonly Picture Tall = Scenes.Noisy.Extend(24, 40 * Side);

    [Theory]
    [EachMethod]
    public void A_slider_move_repeats_no_cleaning(string id)
    {
        Method method = Effects.Get(id);
        using var preview = new Preview(method, Noisy);
        Settings start = Effects.Defaults(id);
        preview.Render(start);

        foreach (Parameter slider in method.Parameters.Where(parameter => parameter.Kind != ParameterKind.Toggle))
            preview.Render(start.With(slider.Id, start[slider.Id] + (start[slider.Id] > slider.Minimum ? -slider.Step : slider.Step)));

        Assert.Equal(6, preview.Analysis.TilesCleaned);
    }

    [Fact]
    public void Threads_that_want_the_same_tiles_clean_each_once()
    {
        using var preview = new Preview(Methods.Pnae, Noisy);
        Renderer renderer = preview.CreateRenderer(Methods.Pnae.Defaults);
        var results = new Picture[6];
        Thread[] threads = [.. results.Select((_, index) => new Thread(() => results[index] = preview.Render(renderer)))];

        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());

        Assert.Equal(6, preview.Analysis.TilesCleaned);
        Picture alone = Noisy.Enhance(Methods.Pnae.Defaults);
        Assert.All(results, result => Expect.Same(alone, result));
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("pnae")]
    public void Rendering_once_cleans_each_tile_once_and_keeps_few(string id)
    {
        int rows = 20 + 8 * Environment.ProcessorCount;
        Picture tall = Scenes.Noisy.Extend(24, rows * Side);
        using Preview once = new(Effects.Get(id), tall), kept = new(Effects.Get(id), tall);
        once.Analysis.RendersOnce = true;

        Expect.Same(kept.Render(Effects.Defaults(id)), once.Render(Effects.Defaults(id)));

        Assert.Equal(rows, once.Analysis.TilesCleaned);
        Expect.AtLeast(rows / 2 * TileCache.TileBytes, kept.Analysis.NativeBytes - once.Analysis.NativeBytes);
    }

    [Fact]
    public unsafe void A_picture_beyond_the_budget_stays_within_it_and_keeps_its_first_tiles()
    {
        const int budget = 10, rows = 40;
        using var canvas = new Canvas(Tall);
        using var blocks = new BlockPool(typeof(NoiseCacheTests));
        var scene = new Scene(canvas.View, new Selection(canvas.View.Bounds), blocks, default);
        using var cache = new TileCache(NoiseReading.Take(scene)!, scene, budget);
        int[] Pass() => [.. Enumerable.Range(0, rows).Select(row =>
        {
            using TileCache.Pin pin = cache.Get(canvas.View, 0, row, new TileUse(1, RendersOnce: false, ReadsAround: false), default);
            return pin.Noise[100 * Side + 10];
        })];

        Assert.Equal(Pass(), Pass());

        Assert.Equal(2 * rows - budget / 2, cache.TilesCleaned);
        Assert.Equal(budget * TileCache.TileBytes + TileCleaner.Scratch * sizeof(float), cache.NativeBytes);
    }

    [Fact]
    public void A_cancelled_render_leaves_no_half_cleaned_tile()
    {
        Settings settings = Methods.Denoise.Defaults;
        using var preview = new Preview(settings.Method, Tall);
        using var destination = new Canvas(Tall.Width, Tall.Height);
        using var cancellation = new CancellationTokenSource();
        Renderer renderer = preview.CreateRenderer(settings);
        var user = new Thread(() =>
        {
            while (preview.Analysis.TilesCleaned == 0) Thread.Yield();
            cancellation.Cancel();
        });

        user.Start();
        Exception? stop = Record.Exception(
            () => renderer.RenderParallel(preview.Source.View, Tall.Bounds, destination.View, 0, cancellation.Token));
        user.Join();

        Assert.True(stop is null or OperationCanceledException, stop?.ToString());
        Expect.Same(Tall.Enhance(settings), preview.Render(renderer));
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("denoise")]
    public void A_photo_with_no_noise_to_show_skips_the_stage(string id)
    {
        using var preview = new Preview(Effects.Get(id), Scenes.Good);

        Expect.Same(preview.Render(Effects.Defaults(id).WithoutDenoising()), preview.Render(Effects.Defaults(id)));

        Assert.Equal(0, preview.Analysis.TilesCleaned);
    }
}
