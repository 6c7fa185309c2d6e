namespace Enhance.Core.Engine;

/// <summary>Hands out scratch memory like a stack. It grows by chunks, so what it has handed out never moves.</summary>
internal sealed unsafe class ScratchArena(int chunkFloats) : IDisposable
{
    private readonly List<NativeBuffer> chunks = [];
    private (int Chunk, int Used) top;

    public long Bytes => chunks.Sum(chunk => chunk.Bytes);

    public float* Take(int floats)
    {
        if (top.Used + floats > chunkFloats) top = (top.Chunk + 1, 0);
        if (top.Chunk == chunks.Count) chunks.Add(new NativeBuffer(chunkFloats));
        top.Used += floats;
        return chunks[top.Chunk].Start + top.Used - floats;
    }

    public void Clear() => top = default;

    public void Dispose()
    {
        foreach (NativeBuffer chunk in chunks) chunk.Dispose();
        chunks.Clear();
    }

    /// <summary>On disposal, takes back all that was handed out since it began.</summary>
    public readonly ref struct Scope(ScratchArena arena)
    {
        private readonly (int, int) start = arena.top;

        public void Dispose() => arena.top = start;
    }
}
