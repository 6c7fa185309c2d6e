namespace Enhance.Cli.Imaging;

internal static class Enhancer
{
    /// <summary>Small enough to be still in the cache when it is packed.</summary>
    private const int TileWidth = 512, TileHeight = 128;

    /// <summary>Renders tile by tile into the photo's <see cref="Photo.Result"/>, so that no second BGRA image is ever held.</summary>
    public static void Apply(Photo photo, Settings settings, CancellationToken cancellation)
    {
        BgraView source = photo.Pixels.View;
        using Analysis analysis = settings.Method.CreateAnalysis();
        Renderer renderer = analysis.CreateRenderer(source, settings, null, cancellation);

        int across = (source.Width + TileWidth - 1) / TileWidth, down = (source.Height + TileHeight - 1) / TileHeight;
        var options = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, across * down, options, () => new BgraImage(TileWidth, TileHeight), (index, _, scratch) =>
        {
            PixelRect tile = new PixelRect(index % across * TileWidth, index / across * TileHeight, TileWidth, TileHeight).Intersect(source.Bounds);
            BgraView pixels = scratch.View.Slice(tile with { X = 0, Y = 0 });
            renderer.Render(source, tile, pixels, cancellation);
            photo.Result.Set(tile.X, tile.Y, pixels);
            return scratch;
        }, scratch => scratch.Dispose());
    }
}
