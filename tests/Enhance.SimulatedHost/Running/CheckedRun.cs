using System.Drawing;
using PaintDotNet.Effects;

namespace Enhance.SimulatedHost;

/// <summary>
/// One effect instance on one layer, under guard. Tiles are rendered in shuffled order on several threads, into dirty, padded
/// buffers. A <see cref="HostFaultException"/> follows a write to the source or outside a tile, an unwritten pixel, an open lock or an exception.
/// </summary>
public sealed class CheckedRun : IDisposable
{
    private const int Threads = 4;
    private readonly Picture picture;
    private readonly SelectionMask? selection;
    private readonly GuardedSource source;
    private readonly EffectRun run;
    private readonly Random random = new(1);
    private CancellationTokenSource round = new();

    public CheckedRun(MenuItem item, Picture picture, SelectionMask? selection = null, Document? document = null)
    {
        (this.picture, this.selection) = (picture, selection);
        source = new GuardedSource(picture, selection);
        run = new EffectRun(item, source.Buffer, selection, document);
        Inspect("OnInitializeRenderInfo");
    }

    /// <summary>One round on a new instance, as Repeat does.</summary>
    public static Picture Apply(MenuItem item, Picture picture, PropertyBasedEffectConfigToken? token, SelectionMask? selection = null, Tiling? tiling = null)
    {
        using var run = new CheckedRun(item, picture, selection);
        return run.Render(token, tiling);
    }

    /// <summary>One round, by default in the tiles that the effect asked for. The result is masked with the selection.</summary>
    public Picture Render(PropertyBasedEffectConfigToken? token, Tiling? tiling = null)
    {
        StartRound(token);
        return RenderTiles(tiling ?? run.Tiling);
    }

    /// <summary>A round that is cancelled as soon as OnSetToken locks a bitmap. Its tiles are still asked for.</summary>
    public void CancelDuringAnalysis(PropertyBasedEffectConfigToken token)
    {
        run.Environment.Locking = () => round.Cancel();
        StartRound(token);
        round.Cancel();
        RenderTiles(run.Tiling);
        run.Environment.Locking = null;
    }

    /// <summary>A round that is cancelled while its first few tiles are being rendered.</summary>
    public void CancelDuringRendering(PropertyBasedEffectConfigToken token)
    {
        StartRound(token);
        int locks = 0;
        run.Environment.Locking = () =>
        {
            if (Interlocked.Increment(ref locks) >= 2 * Threads) round.Cancel();
        };
        RenderTiles(new Tiling(32, 32));
        run.Environment.Locking = null;
    }

    /// <summary>Renders again with no new token. Paint.NET is not known to do this, nor known not to.</summary>
    public Picture Resume()
    {
        NewCancellation();
        run.ResumeWithoutToken();
        return RenderTiles(run.Tiling);
    }

    public void Dispose()
    {
        run.Dispose();
        round.Dispose();
        source.Dispose();
    }

    private static uint Blend(uint under, uint over, byte coverage)
    {
        if (coverage == byte.MaxValue) return over;
        uint blended = 0;
        for (int shift = 0; shift < 32; shift += 8) blended |= ((under >> shift & 255) * (255u - coverage) + (over >> shift & 255) * coverage + 127) / 255 << shift;
        return blended;
    }

    /// <summary>The old round is cancelled, so that an effect which kept its token stops working.</summary>
    private void NewCancellation()
    {
        round.Cancel();
        round.Dispose();
        round = new CancellationTokenSource();
    }

    private void StartRound(PropertyBasedEffectConfigToken? token)
    {
        NewCancellation();
        try
        {
            run.SetToken(token, round.Token);
        }
        catch (Exception exception) when (exception is not HostFaultException)
        {
            throw new HostFaultException($"OnSetToken threw {exception.GetType().Name}: {exception.Message}", exception);
        }

        Inspect("OnSetToken");
    }

    private Picture RenderTiles(Tiling tiling)
    {
        var result = new Picture(picture.Width, picture.Height);
        picture.Pixels.CopyTo(result.Pixels, 0);
        Rectangle[] tiles = tiling.Cut(run.Environment.SelectionBounds);
        random.Shuffle(tiles);
        uint dirt = (uint)random.NextInt64();
        EffectRun.InParallel(tiles, Threads, tile =>
        {
            using var output = new GuardedBuffer(tile.Width, tile.Height, dirt);
            if (!RenderTile(tile, output)) return;
            if (output.HasDirtyPixel)
            {
                // A pixel may equal the dirt by chance, but not two kinds of it.
                output.Soil(~dirt);
                if (RenderTile(tile, output) && output.HasDirtyPixel) throw new HostFaultException($"OnRender left pixels unwritten in {tile}.");
            }

            Compose(tile, output, result);
        });
        Inspect("OnRender");
        return result;
    }

    /// <returns>False if the round was cancelled, which excuses an unfinished tile.</returns>
    private bool RenderTile(Rectangle tile, GuardedBuffer output)
    {
        try
        {
            run.RenderInto(tile, output.Buffer);
        }
        catch (OperationCanceledException) when (round.IsCancellationRequested)
        {
        }
        catch (Exception exception) when (exception is not HostFaultException)
        {
            throw new HostFaultException($"OnRender threw {exception.GetType().Name}: {exception.Message}", exception);
        }

        return output.IsMarginIntact ? !round.IsCancellationRequested : throw new HostFaultException($"OnRender wrote outside the tile {tile}.");
    }

    private void Compose(Rectangle tile, GuardedBuffer output, Picture result)
    {
        for (int y = tile.Top; y < tile.Bottom; y++)
        {
            Span<uint> rendered = output.Row(y - tile.Y), target = result.Pixels.AsSpan(y * result.Width + tile.X, tile.Width);
            for (int x = 0; x < tile.Width; x++) target[x] = Blend(target[x], rendered[x], selection?[tile.X + x, y] ?? byte.MaxValue);
        }
    }

    private void Inspect(string step)
    {
        if (run.Environment.OpenLocks != 0) throw new HostFaultException($"{step} left a lock open.");
        if (!source.IsIntact) throw new HostFaultException($"{step} wrote to the source or the selection mask.");
        source.Move((uint)random.NextInt64());
        run.Environment.Source = source.Buffer;
    }
}
