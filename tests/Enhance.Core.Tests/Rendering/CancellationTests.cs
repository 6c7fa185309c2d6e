namespace Enhance.Core.Tests;

public class CancellationTests
{
    private static readonly CancellationToken Cancelled = new(canceled: true);

    [Theory]
    [EachMethod]
    public void A_cancelled_call_throws_and_the_next_one_is_right(string id)
    {
        Settings settings = Effects.Defaults(id);
        using var preview = new Preview(settings.Method, Scenes.Noisy);
        using var destination = new Canvas(Scenes.Noisy);
        BgraView source = preview.Source.View;

        Assert.ThrowsAny<OperationCanceledException>(() => settings.Method.Apply(source, destination.View, settings, null, Cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => preview.CreateRenderer(settings, Cancelled));
        Renderer renderer = preview.CreateRenderer(settings);
        Assert.ThrowsAny<OperationCanceledException>(() => renderer.Render(source, source.Bounds, destination.View, Cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => renderer.RenderParallel(source, source.Bounds, destination.View, 0, Cancelled));

        Expect.Same(Scenes.Noisy, destination.Read(), "A cancelled call wrote pixels.");
        Expect.Same(Scenes.Noisy.Enhance(settings), preview.Render(renderer));
    }

    [Theory]
    [EachMethod]
    public void A_renderer_outlives_the_token_that_it_was_made_with(string id)
    {
        Settings settings = Effects.Defaults(id);
        using var preview = new Preview(settings.Method, Scenes.Noisy);
        using var round = new CancellationTokenSource();
        Renderer renderer = preview.CreateRenderer(settings, round.Token);
        round.Cancel();

        Expect.Same(Scenes.Noisy.Enhance(settings), preview.Render(renderer));
    }

    /// <summary>Where the cancellation lands is up to the scheduler; the result must be right wherever that is.</summary>
    [Theory]
    [EachMethod]
    public void Cancelling_at_any_moment_spoils_nothing_that_is_kept(string id)
    {
        Settings settings = Effects.Defaults(id);
        Picture picture = Scenes.Noisy.Extend(800, 600);
        var tile = new PixelRect(600, 500, 100, 100);
        Picture expected = picture.Enhance(settings).Crop(tile);
        using var destination = new Canvas(picture.Width, picture.Height);
        for (int spins = 1; spins < 1_000_000; spins *= 3)
        {
            using var preview = new Preview(settings.Method, picture);
            Interrupt(() => Thread.SpinWait(spins), token => preview.CreateRenderer(settings, token).RenderParallel(preview.Source.View, picture.Bounds, destination.View, 0, token));

            Expect.Same(expected, preview.Render(preview.CreateRenderer(settings), tile), $"Cancelled after {spins} spins.");
        }
    }

    /// <summary>A render may win the race and finish, but one that never looks at its token midway finishes every time.</summary>
    [Theory]
    [EachMethod]
    public void A_render_stops_part_way(string id)
    {
        Settings settings = Effects.Defaults(id);
        using var preview = new Preview(settings.Method, Scenes.Noisy.Extend(256, 8000));
        Renderer renderer = preview.CreateRenderer(settings);
        BgraView source = preview.Source.View;

        Assert.Contains(Enumerable.Range(0, 200), _ =>
        {
            using var destination = new Canvas(source.Width, source.Height);
            bool IsWritten(int x, int y) => Volatile.Read(ref destination.View.Row(y)[4 * x + 3]) == 255;
            void UntilStarted()
            {
                long deadline = Environment.TickCount64 + 10_000;
                while (!IsWritten(0, 0) && Environment.TickCount64 < deadline) Thread.Yield();
            }

            return Interrupt(UntilStarted, token => renderer.Render(source, source.Bounds, destination.View, token))
                && IsWritten(0, 0) && !IsWritten(source.Width - 1, source.Height - 1);
        });
    }

    /// <summary>Cancels the work from another thread once the wait is over, and tells whether that stopped it.</summary>
    private static bool Interrupt(Action wait, Action<CancellationToken> work)
    {
        using var cancellation = new CancellationTokenSource();
        var user = new Thread(() =>
        {
            wait();
            cancellation.Cancel();
        });
        user.Start();
        Exception? thrown = Record.Exception(() => work(cancellation.Token));
        user.Join();
        if (thrown is not null) Assert.IsAssignableFrom<OperationCanceledException>(thrown);
        return thrown is not null;
    }
}
