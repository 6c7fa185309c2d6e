using PaintDotNet.Effects;

namespace Enhance.PdnPlugin.Tests;

public sealed class RenderingTests
{
    private static readonly Picture Scene = Picture.Scene(300, 200, level: 70);
    private static readonly Lazy<Plugin> Twin = new(() => Plugin.Load(Plugin.BuiltFolder));

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void An_effect_keeps_the_host_s_contract(string id) =>
        Assert.Null(Record.Exception(new Contract(Built.Effect(id), Twin.Value[Built.Method(id).Name]).Check));

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void A_cancelled_change_never_shows_the_settings_before_it(string id)
    {
        Settings half = Built.Method(id).Defaults.With("amount", 50);
        using var run = new CheckedRun(Built.Effect(id), Scene);
        run.Render(Built.Effect(id).CreateToken());
        run.CancelDuringAnalysis(Built.Token(half));
        Pictures.AssertSame(Scene.ThroughCore(half), run.Resume());
    }

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void A_round_cancelled_at_any_moment_leaves_the_next_one_right(string id)
    {
        Picture large = Picture.Scene(900, 600, level: 60), expected = large.ThroughCore(Built.Method(id).Defaults);
        using BgraImage source = large.ToImage(), result = new(large.Width, large.Height);
        foreach (int spins in new[] { 100, 1_000, 10_000, 100_000 })
        {
            using var run = new EffectRun(Built.Effect(id), source.AsBuffer());
            using var cancellation = new CancellationTokenSource();
            PropertyBasedEffectConfigToken token = Built.Effect(id).CreateToken();
            var canceller = new Thread(() =>
            {
                Thread.SpinWait(spins);
                cancellation.Cancel();
            });
            canceller.Start();
            run.SetToken(token, cancellation.Token);
            canceller.Join();
            Assert.ThrowsAny<OperationCanceledException>(() => run.Render(result.AsBuffer()));

            run.SetToken(token);
            run.Render(result.AsBuffer());
            Pictures.AssertSame(expected, result.ToPicture());
        }
    }

    [Fact]
    public void A_slider_move_does_not_analyse_the_photo_again()
    {
        // No host swaps the pixels under an effect. Here it shows which photo the automatic exposure came from.
        Picture bright = Picture.Scene(Scene.Width, Scene.Height, level: 250);
        Settings moved = Methods.Pnae.Defaults.With("amount", 99);
        using BgraImage source = Scene.ToImage(), swapped = bright.ToImage(), result = new(Scene.Width, Scene.Height);
        using var run = new EffectRun(Built.Effect("pnae"), source.AsBuffer());
        run.SetToken(Built.Effect("pnae").CreateToken());
        swapped.View.CopyTo(source.View);
        run.SetToken(Built.Token(moved));
        run.Render(result.AsBuffer());
        Assert.True(result.ToPicture().Pixels.Average(Pictures.Green) > bright.ThroughCore(moved).Pixels.Average(Pictures.Green) + 20);
    }

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void An_effect_asks_for_uncleared_square_tiles_and_lets_go_on_disposal(string id)
    {
        using BgraImage source = Scene.ToImage();
        var run = new EffectRun(Built.Effect(id), source.AsBuffer());
        Assert.Equal((BitmapEffectRenderingSchedule.SquareTiles, BitmapEffectRenderingFlags.UninitializedOutputBuffer), (run.Schedule, run.Flags));
        Assert.True(run.HoldsSource);
        run.Dispose();
        Assert.False(run.HoldsSource);
    }

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void A_tile_allocates_only_the_host_s_own_locks(string id)
    {
        // The host's share comes first, because it can only fall as the runtime optimises the host.
        long host = BytesPerTile(new MenuItem(typeof(CopyEffect)));

        Assert.InRange(BytesPerTile(Built.Effect(id)), 0, host);
    }

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void Tiny_and_thin_layers_give_what_the_core_gives(string id)
    {
        foreach ((int width, int height) in new[] { (1, 1), (1, 140), (140, 1), (129, 129) })
        {
            Picture layer = Picture.Create(width, height, (x, y) => 0xFF201810 + (uint)(x + y) % 9 * 0x010101);
            Pictures.AssertSame(layer.ThroughCore(Built.Method(id).Defaults), Built.Apply(id, layer), $"{width}x{height}");
        }
    }

    [Theory, MemberData(nameof(Built.Ids), MemberType = typeof(Built))]
    public void A_fully_transparent_layer_stays_as_it_is(string id)
    {
        Picture hidden = Picture.Create(Scene.Width, Scene.Height, (x, y) => Scene[x, y] & 0x00FFFFFF);
        Pictures.AssertSame(hidden, Built.Apply(id, hidden));
    }

    /// <summary>The least of several tries, since the first ones fill pools and the runtime allocates as it recompiles.</summary>
    private static long BytesPerTile(MenuItem item)
    {
        using BgraImage source = Scene.ToImage(), result = new(Scene.Width, Scene.Height);
        using var run = new EffectRun(item, source.AsBuffer());
        run.SetToken(item.CreateToken());
        return Enumerable.Range(0, 5).Min(_ =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            run.RenderTile(run.Tiles[0], result.AsBuffer());
            return GC.GetAllocatedBytesForCurrentThread() - before;
        });
    }
}
