namespace Enhance.Core.Engine;

/// <summary>Lends each rendering thread a block, so that nothing is allocated per tile.</summary>
/// <param name="owner">What the user disposed, for the error on later use.</param>
internal sealed class BlockPool(Type owner) : IDisposable
{
    private readonly Stack<Block> idle = new();
    private readonly Lock gate = new();
    private bool disposed;

    public long IdleBytes
    {
        get
        {
            lock (gate) return idle.Sum(block => block.NativeBytes);
        }
    }

    public Lease Rent()
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(disposed, owner);
            return new Lease(this, idle.TryPop(out Block? block) ? block : new Block());
        }
    }

    /// <summary>A block still in use is freed when it comes back.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            disposed = true;
            while (idle.TryPop(out Block? block)) block.Dispose();
        }
    }

    private void Return(Block block)
    {
        lock (gate)
        {
            if (disposed) block.Dispose();
            else idle.Push(block);
        }
    }

    public readonly ref struct Lease(BlockPool pool, Block block)
    {
        public Block Block => block;

        public void Dispose() => pool.Return(block);
    }
}
