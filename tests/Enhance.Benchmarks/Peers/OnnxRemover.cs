using Enhance.Core.Engine;
using Enhance.Core.Networks;
using Enhance.Core.Noise.Learned;
using Microsoft.ML.OnnxRuntime;

namespace Enhance.Benchmarks.Peers;

/// <summary>
/// The remover's layers in ONNX Runtime, one tile on each core, between the core's own reading and assembly of a tile.
/// It is spared the gauge, and subtracting the noise and writing the picture.
/// </summary>
internal sealed unsafe class OnnxRemover : IDisposable
{
    private const int Tile = TileCleaner.Side, Side = Tile + 2 * RemoverNetwork.Reach;
    private const double MostLevelsApart = 0.05;

    private readonly BgraView source;
    private readonly RemoverNetwork.Tables tables;
    private readonly RemoverGraph graph;
    private readonly Worker[] workers;

    public OnnxRemover(BgraView source)
    {
        using var blocks = new BlockPool(typeof(OnnxRemover));
        this.source = source;
        tables = NoiseModel.Shipped.Remover.TablesFor(NoiseReading.Take(new Scene(source, new Selection(source.Bounds), blocks, default))!);
        graph = new RemoverGraph(tables, Tile);
        workers = [.. Enumerable.Range(0, Environment.ProcessorCount).Select(_ => new Worker(this))];
    }

    public double MultiplyAddsPerPixel => graph.MultiplyAddsPerPixel;

    public void Run()
    {
        var tiles = new Tiling(source.Bounds, Tile, Tile);
        int next = -1;
        Parallel.ForEach(workers, worker =>
        {
            for (int i; (i = Interlocked.Increment(ref next)) < tiles.Count;) worker.Find(worker.Read(tiles[i]));
        });
    }

    /// <summary>That it is the same network.</summary>
    public Evidence Check()
    {
        ColourGrid picture = workers[0].Read(new PixelRect(source.Width / 2, source.Height / 2, Tile, Tile));
        ColourGrid theirs = workers[0].Find(picture);
        using var arena = new ScratchArena(TileCleaner.Scratch);
        ColourGrid ours = NoiseModel.Shipped.Remover.Run(picture, tables, strength: 1, arena, default);
        double apart = 255 * Enumerable.Range(0, 3 * Tile * Tile).Max(i =>
            Math.Abs(ours[i % 3].Row(i / 3 / Tile)[i / 3 % Tile] - theirs[i % 3].Row(i / 3 / Tile)[i / 3 % Tile]));
        return new Evidence($"within {apart:F3} levels of the core's noise", apart < MostLevelsApart);
    }

    public void Dispose()
    {
        foreach (Worker worker in workers) worker.Dispose();
    }

    private sealed class Worker : IDisposable
    {
        private readonly OnnxRemover owner;
        private readonly ScratchArena arena = new(TileCleaner.Scratch);
        private readonly NativeBuffer pixels = new(3 * Side * Side), cells = new(Tile * Tile / 4 * RemoverNetwork.Outputs);
        private readonly RunOptions run = new();
        private readonly InferenceSession session;
        private readonly OrtValue input, output;

        public Worker(OnnxRemover owner)
        {
            using var options = new SessionOptions { IntraOpNumThreads = 1 };
            options.GraphOptimizationLevel = GraphOptimizationLevel.ORT_ENABLE_ALL;
            (this.owner, session) = (owner, new InferenceSession(owner.graph.Model, options));
            (input, output) = (Over(pixels, [1, 3, Side, Side]), Over(cells, [1, Tile / 2, Tile / 2, RemoverNetwork.Outputs]));
        }

        public ColourGrid Read(PixelRect tile)
        {
            arena.Clear();
            ColourGrid picture = ColourGrid.New(arena, Side, Side);
            TileReader.Read(owner.source, (tile with { Width = Tile, Height = Tile }).Inflate(RemoverNetwork.Reach), picture);
            return picture;
        }

        public ColourGrid Find(ColourGrid picture)
        {
            for (int row = 0; row < 3 * Side; row++)
                new Span<float>(picture[row / Side].Row(row % Side), Side).CopyTo(new Span<float>(pixels.Start + row * Side, Side));
            session.Run(run, [OnnxGraph.Input], [input], [owner.graph.Output], [output]);
            ColourGrid noise = ColourGrid.New(arena, Tile, Tile);
            var outputs = new FeatureMap(cells.Start, Tile / 2, Tile / 2, RemoverNetwork.Outputs, Tile / 2 * RemoverNetwork.Outputs);
            Grid tones = picture.Luma.Inset(RemoverNetwork.Reach).Halved(arena);
            NoiseAssembly.Assemble(outputs, picture, tones, owner.tables.Scales, strength: 1, noise, arena);
            return noise;
        }

        public void Dispose()
        {
            foreach (IDisposable part in new IDisposable[] { input, output, session, run, pixels, cells, arena }) part.Dispose();
        }

        private static OrtValue Over(NativeBuffer buffer, long[] shape) => OrtValue.CreateTensorValueWithData(
            OrtMemoryInfo.DefaultInstance, Microsoft.ML.OnnxRuntime.Tensors.TensorElementType.Float, shape, (nint)buffer.Start,
            buffer.Bytes);
    }
}
