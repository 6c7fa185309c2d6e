using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Learned;

/// <summary>How a renderer uses the tiles.</summary>
/// <param name="Strength">The factor on the gauge's levels.</param>
/// <param name="RendersOnce">Then only the tiles that neighbouring blocks still share are held.</param>
/// <param name="ReadsAround">Whether blocks reach into the rows of tiles above and below.</param>
internal readonly record struct TileUse(float Strength, bool RendersOnce, bool ReadsAround);

/// <summary>
/// Holds the noise of one picture's tiles within a budget, and shares the work of finding it between the threads that ask.
/// A picture is rendered from the top again and again, so forgetting the oldest tile would always forget the next one needed.
/// The first tiles therefore stay, and the rest pass through a window of a few rows.
/// </summary>
internal sealed unsafe class TileCache(NoiseReading reading, Scene scene, int mostTiles = TileCache.Budget / TileCache.TileBytes)
    : IDisposable
{
    public const int Budget = 200 << 20, TileBytes = TileCleaner.Side * TileCleaner.Side * sizeof(int);

    /// <summary>A block with its margin touches this many tiles at most.</summary>
    private const int TilesPerThread = 4;

    private readonly TileCleaner cleaner = new(reading);
    private readonly PixelRect image = scene.Source.Bounds, selected = scene.Bounds.Cells(TileCleaner.Shift);
    private readonly Dictionary<long, Slot> byPlace = [];
    private readonly List<Slot> slots = [];
    private readonly Stack<ScratchArena> idleArenas = [];

    /// <summary>Guards all state, and is pulsed whenever a tile's cleaning ends.</summary>
    private readonly object gate = new();
    private long clock;
    private int pins;
    private bool disposed;

    public NoiseReading Reading => reading;

    public long TilesCleaned { get; private set; }

    public long NativeBytes
    {
        get
        {
            lock (gate) return (long)slots.Count * TileBytes + idleArenas.Sum(arena => arena.Bytes);
        }
    }

    /// <summary>A tile's noise, which stays valid until the result is disposed.</summary>
    public Pin Get(in BgraView source, int column, int row, TileUse use, CancellationToken cancellation)
    {
        while (true)
        {
            Slot? claimed;
            lock (gate)
            {
                ObjectDisposedException.ThrowIf(disposed, typeof(TileCache));
                cancellation.ThrowIfCancellationRequested();
                Slot? slot = Find(column, row, use);
                if (slot is { IsReady: true }) return new Pin(this, Hold(slot));

                // A thread whose tile is being cleaned by another cleans one that will be wanted soon, rather than wait.
                claimed = slot is null ? Claim(column, row, use) : ClaimAhead(column, row, use);
                if (claimed is null)
                {
                    Monitor.Wait(gate);
                    continue;
                }
            }

            Fill(claimed, source, cancellation);
            if ((claimed.Column, claimed.Row) == (column, row)) return new Pin(this, claimed);
            Release(claimed);
        }
    }

    /// <summary>Tiles in use are freed when the last is let go.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            disposed = true;
            if (pins > 0) return;
            foreach (Slot slot in slots) slot.Noise.Dispose();
            while (idleArenas.TryPop(out ScratchArena? arena)) arena.Dispose();
            slots.Clear();
        }
    }

    private static long Place(int column, int row) => (long)row << 32 | (uint)column;

    private Slot? Find(int column, int row, TileUse use)
    {
        Slot? slot = byPlace.GetValueOrDefault(Place(column, row));
        return slot?.Strength == use.Strength ? slot : null;
    }

    private Slot? ClaimAhead(int column, int row, TileUse use)
    {
        if (!selected.Contains(new PixelRect(column, row, 1, 1))) return null;
        for (int ahead = 0; ahead < Environment.ProcessorCount; ahead++)
        {
            if (++column == selected.Right) (column, row) = (selected.X, row + 1);
            if (row == selected.Bottom) break;
            if (Find(column, row, use) is null) return Claim(column, row, use);
        }

        return null;
    }

    private Slot Claim(int column, int row, TileUse use)
    {
        int rows = use.ReadsAround ? 3 : 1;
        int window = Math.Min(rows * (selected.Width + 2) + TilesPerThread * Environment.ProcessorCount, mostTiles / 2);

        // The same tile at another strength gives way. If it is in use, it is only forgotten.
        if (byPlace.Remove(Place(column, row), out Slot? slot)) slot.LastUse = 0;
        if (slot is not { Pins: 0 })
            slot = slots.Count < (use.RendersOnce ? window : mostTiles) ? null : Stalest(use, slots.Count - window);
        if (slot is null) slots.Add(slot = new Slot());
        Forget(slot);
        (slot.Column, slot.Row, slot.Strength, slot.IsReady) = (column, row, use.Strength, false);
        byPlace[Place(column, row)] = slot;
        return Hold(slot);
    }

    /// <summary>Null only if there are more threads than tiles.</summary>
    private Slot? Stalest(TileUse use, int lasting)
    {
        Slot? stalest = null;
        for (int i = 0; i < slots.Count; i++)
        {
            Slot slot = slots[i];
            if (slot.Pins > 0) continue;
            if (slot.LastUse == 0 || slot.Strength != use.Strength) return slot;
            if (i >= lasting && slot.LastUse < (stalest?.LastUse ?? long.MaxValue)) stalest = slot;
        }

        return stalest;
    }

    private void Forget(Slot slot)
    {
        if (byPlace.GetValueOrDefault(Place(slot.Column, slot.Row)) == slot) byPlace.Remove(Place(slot.Column, slot.Row));
        slot.LastUse = 0;
    }

    private void Fill(Slot slot, in BgraView source, CancellationToken cancellation)
    {
        ScratchArena? arena;
        lock (gate) arena = idleArenas.TryPop(out arena) ? arena : new ScratchArena(TileCleaner.Scratch);
        bool isClean = false;
        try
        {
            PixelRect tile = new PixelRect(slot.Column, slot.Row, 1, 1).Pixels(TileCleaner.Shift).Intersect(image);
            cleaner.Clean(source, tile, slot.Strength, (int*)slot.Noise.Start, arena, cancellation);
            isClean = true;
        }
        finally
        {
            lock (gate)
            {
                idleArenas.Push(arena);
                Monitor.PulseAll(gate);
                slot.IsReady = isClean;
                if (isClean)
                {
                    TilesCleaned++;
                }
                else
                {
                    Forget(slot);
                    Release(slot);
                }
            }
        }
    }

    private Slot Hold(Slot slot)
    {
        (slot.Pins, slot.LastUse, pins) = (slot.Pins + 1, ++clock, pins + 1);
        return slot;
    }

    private void Release(Slot slot)
    {
        lock (gate)
        {
            (slot.Pins, pins) = (slot.Pins - 1, pins - 1);
            if (disposed) Dispose();
        }
    }

    public readonly ref struct Pin(TileCache cache, Slot slot)
    {
        /// <summary><see cref="PackedNoise"/>, in rows of <see cref="TileCleaner.Side"/>.</summary>
        public int* Noise => (int*)slot.Noise.Start;

        public void Dispose() => cache.Release(slot);
    }

    internal sealed class Slot
    {
        public NativeBuffer Noise { get; } = new(TileBytes / sizeof(float));

        public int Column { get; set; }

        public int Row { get; set; }

        public float Strength { get; set; }

        public bool IsReady { get; set; }

        public int Pins { get; set; }

        /// <summary>0 if it holds nothing.</summary>
        public long LastUse { get; set; }
    }
}
