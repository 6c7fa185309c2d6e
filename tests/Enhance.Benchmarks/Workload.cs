namespace Enhance.Benchmarks;

/// <summary>A picture, by default the night scene, and somewhere to render it, both already paged in.</summary>
internal sealed class Workload : IDisposable
{
    private readonly BgraImage source;
    private readonly BgraImage destination;

    public Workload(int width = 6000, int height = 4000)
        : this(NightScene.Create(width, height))
    {
    }

    /// <summary>Takes over the image.</summary>
    public Workload(BgraImage source)
    {
        this.source = source;
        destination = new BgraImage(source.Width, source.Height, source.View.Depth);
        Copy();
    }

    public BgraView Source => source.View;

    public BgraView Destination => destination.View;

    public double Pixels => (double)source.Width * source.Height;

    /// <summary>Analysis and rendering on all cores, with nothing kept from an earlier run.</summary>
    public void Apply(Settings settings, CancellationToken cancellation = default) => settings.Method.Apply(Source, Destination, settings, null, cancellation);

    public void Render(Renderer renderer, PixelRect region) => renderer.Render(Source, region, Destination.Slice(region));

    public void Copy()
    {
        (BgraView from, BgraView to) = (Source, Destination);
        Parallel.For(0, from.Height, y => from.Row(y).CopyTo(to.Row(y)));
    }

    public void Dispose()
    {
        source.Dispose();
        destination.Dispose();
    }
}
