namespace Enhance.Core.Tests;

/// <summary>One image and its analysis, kept across settings as an open dialog keeps them.</summary>
internal sealed class Preview(Method method, Picture picture, Mask? mask = null, int padding = 0, bool bottomUp = false) : IDisposable
{
    public Canvas Source { get; } = new(picture, padding, bottomUp);

    public Analysis Analysis { get; } = method.CreateAnalysis();

    public Renderer CreateRenderer(Settings settings, CancellationToken cancellation = default) =>
        Analysis.CreateRenderer(Source.View, settings, mask?.Selection, cancellation);

    public Picture Render(Settings settings) => Render(CreateRenderer(settings));

    public Picture Render(Renderer renderer) => Render(renderer, Source.View.Bounds);

    public Picture Render(Renderer renderer, PixelRect region)
    {
        using var destination = new Canvas(region.Width, region.Height, padding, bottomUp);
        renderer.Render(Source.View, region, destination.View);
        return destination.Read();
    }

    public void Dispose()
    {
        Analysis.Dispose();
        Source.Dispose();
    }
}
