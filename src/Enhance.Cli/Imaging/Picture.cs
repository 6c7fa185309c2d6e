namespace Enhance.Cli.Imaging;

/// <summary>A picture to be written, whose parts are made when the encoder needs them. Fresh memory for a whole one costs more than enhancing it.</summary>
/// <param name="Source">What it is made from; it has the same size and depth.</param>
/// <param name="Bands">The channels that its file is to have.</param>
/// <param name="Renderer">Null for the source as it is.</param>
internal sealed record Picture(BgraImage Source, int Bands, Renderer? Renderer = null)
{
    /// <summary>Small enough to be still in the cache when it is packed, and the size of the tiles in which noise is removed.</summary>
    private const int TileWidth = 256, TileHeight = 256;

    /// <summary>Told, on any thread, what share of the picture each finished tile was.</summary>
    public Action<double>? Drawn { get; init; }

    public int Width => Source.Width;

    public int Height => Source.Height;

    /// <summary>Draws rows into the top of a raster, at its depth.</summary>
    public void Draw(int top, int rows, Raster raster, int threads, CancellationToken cancellation)
    {
        BgraView source = Source.View;
        var area = new PixelRect(0, top, Width, rows);
        int across = (Width + TileWidth - 1) / TileWidth, down = (rows + TileHeight - 1) / TileHeight;
        var options = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = threads };
        Parallel.For(0, across * down, options, () => new BgraImage(TileWidth, TileHeight, raster.Depth), (index, _, scratch) =>
        {
            PixelRect tile = new PixelRect(index % across * TileWidth, top + index / across * TileHeight, TileWidth, TileHeight).Intersect(area);
            BgraView pixels = scratch.View.Slice(tile with { X = 0, Y = 0 });
            if (Renderer is null) source.Slice(tile).CopyTo(pixels);
            else Renderer.Render(source, tile, pixels, cancellation);
            raster.Set(tile.X, tile.Y - top, pixels);
            Drawn?.Invoke((double)tile.Width * tile.Height / Width / Height);
            return scratch;
        }, scratch => scratch.Dispose());
    }
}
