using System.Drawing;
using PaintDotNet.Effects;

namespace Enhance.SimulatedHost;

/// <summary>One effect instance on one layer, with no checking and no copying: the host to time. <see cref="CheckedRun"/> adds the guards.</summary>
public sealed class EffectRun : IDisposable
{
    private readonly PropertyBasedBitmapEffect effect;
    private readonly RenderInfo info = new();

    /// <summary>The source must stay in place until disposal. Without a selection the whole layer is rendered.</summary>
    public EffectRun(MenuItem item, PixelBuffer source, SelectionMask? selection = null, Document? document = null)
    {
        if (selection is not null && selection.Buffer.Bounds != source.Bounds) throw new ArgumentException("The mask must have the source's size.", nameof(selection));
        Environment = new HostEnvironment(source, selection, document);
        effect = item.CreateInstance();
        effect.Initialize(Environment, info);
        Tiles = Tiling.Cut(Environment.SelectionBounds);
    }

    public BitmapEffectRenderingSchedule Schedule => info.Schedule;

    public BitmapEffectRenderingFlags Flags => info.Flags;

    /// <summary>The selection's bounds, cut as the effect asked.</summary>
    public IReadOnlyList<Rectangle> Tiles { get; }

    /// <summary>Whether the effect has asked for the source bitmap and not yet disposed it.</summary>
    public bool HoldsSource => Environment.IsSourceOpen;

    /// <summary>The parts of the selection mask that the effect has locked so far.</summary>
    public IReadOnlyCollection<Rectangle> MaskLocks => Environment.MaskLocks;

    internal HostEnvironment Environment { get; }

    internal Tiling Tiling => Schedule switch
    {
        BitmapEffectRenderingSchedule.SquareTiles => Tiling.Squares,
        BitmapEffectRenderingSchedule.HorizontalStrips => Tiling.Strips,
        _ => Tiling.Whole,
    };

    /// <summary>Starts a round, as a slider move does. The cancellation holds for the whole round.</summary>
    public void SetToken(PropertyBasedEffectConfigToken? token, CancellationToken cancellation = default)
    {
        effect.RoundCancellation = cancellation;
        effect.SetToken(token);
    }

    /// <summary>Renders all <see cref="Tiles"/> into a destination of the source's size, on that many threads; 0 is one per core.</summary>
    public void Render(PixelBuffer destination, int threads = 0) =>
        InParallel(Tiles, threads > 0 ? threads : System.Environment.ProcessorCount, tile => RenderTile(tile, destination));

    /// <summary>Renders one tile, on the calling thread, to its place in a destination of the source's size.</summary>
    public void RenderTile(Rectangle tile, PixelBuffer destination) => RenderInto(tile, destination.Slice(tile, sizeof(uint)));

    public void Dispose() => effect.Dispose();

    /// <summary>Threads take the next tile as they become free. The pool is not used: a busy one would run them one after another.</summary>
    internal static void InParallel(IReadOnlyList<Rectangle> tiles, int threads, Action<Rectangle> render)
    {
        int taken = -1;
        Task[] others = [.. Enumerable.Range(1, threads - 1)
            .Select(_ => Task.Factory.StartNew(Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        try
        {
            Work();
        }
        finally
        {
            Task.WhenAll(others).GetAwaiter().GetResult();
        }

        void Work()
        {
            for (int next; (next = Interlocked.Increment(ref taken)) < tiles.Count;) render(tiles[next]);
        }
    }

    internal void RenderInto(Rectangle tile, PixelBuffer tilePixels) => effect.Render(Environment.CreateOutput(tile, tilePixels));

    internal void ResumeWithoutToken() => effect.RoundCancellation = CancellationToken.None;

    private sealed class RenderInfo : IBitmapEffectRenderInfo
    {
        public BitmapEffectRenderingFlags Flags { get; set; }

        public BitmapEffectRenderingSchedule Schedule { get; set; } = BitmapEffectRenderingSchedule.SquareTiles;
    }
}
