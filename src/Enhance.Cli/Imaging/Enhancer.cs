namespace Enhance.Cli.Imaging;

internal static class Enhancer
{
    /// <summary>Enough to share among the cores, and little beside the photo itself.</summary>
    private const int MaxStripHeight = 256;

    /// <summary>Renders strip by strip into the file's own layout, so that no second BGRA image is ever held.</summary>
    public static Raster Apply(Photo photo, Settings settings, CancellationToken cancellation)
    {
        BgraView source = photo.Pixels.View;
        using Analysis analysis = settings.Method.CreateAnalysis();
        Renderer renderer = analysis.CreateRenderer(source, settings, null, cancellation);

        int stripHeight = Math.Min(source.Height, MaxStripHeight);
        using var strip = new BgraImage(source.Width, stripHeight);
        var result = new Raster(source.Width, source.Height, photo.Bands);
        try
        {
            for (int top = 0; top < source.Height; top += stripHeight)
            {
                var region = new PixelRect(0, top, source.Width, Math.Min(stripHeight, source.Height - top));
                BgraView rows = strip.View.Slice(region with { Y = 0 });
                renderer.RenderParallel(source, region, rows, 0, cancellation);
                result.SetRows(top, rows);
            }

            return result;
        }
        catch
        {
            result.Dispose();
            throw;
        }
    }
}
