using Enhance.Core.Engine;
using Enhance.Core.Noise;
using Enhance.Core.Pixels;

namespace Enhance.Core;

/// <summary>
/// Renders any rectangle of the analysed image, from any thread, to the same bytes however the image is cut up.
/// It is immutable, and usable until its analysis is disposed.
/// </summary>
public sealed class Renderer
{
    private const int BandWidth = 8 * Block.Width;

    private readonly PixelRect image;
    private readonly PixelFormat format;
    private readonly PixelRect selected;
    private readonly ICleaner? cleaner;
    private readonly IEnhancer? enhancer;
    private readonly float amount;
    private readonly BlockPool blocks;

    internal Renderer(BgraView source, PixelRect selected, ICleaner? cleaner, IEnhancer? enhancer, float amount, BlockPool blocks) =>
        (image, format, this.selected, this.cleaner, this.enhancer, this.amount, this.blocks) =
            (source.Bounds, source.Format, selected, cleaner, enhancer, amount, blocks);

    /// <summary>Why a setting could not be used on this image, such as a gray point on black; null if all could.</summary>
    public string? Warning { get; internal init; }

    /// <summary>Renders on the calling thread. Pixels outside the selection's bounds are copied.</summary>
    /// <param name="source">The whole image, at the depth and in the encoding that were analysed.</param>
    /// <param name="region">The part to render.</param>
    /// <param name="destination">Of the region's size, at either depth. It must not overlap the source, whose pixels are read as neighbours.</param>
    /// <param name="cancellationToken">Checked before each block.</param>
    public void Render(BgraView source, PixelRect region, BgraView destination, CancellationToken cancellationToken = default)
    {
        Validate(source, region, destination);
        cancellationToken.ThrowIfCancellationRequested();
        using BlockPool.Lease lease = blocks.Rent();
        PixelRect enhanced = region.Intersect(selected);
        if (enhancer is null || enhanced != region) source.Slice(region).CopyTo(destination);
        if (enhancer is null) return;

        var tiles = new Tiling(enhanced, Block.Width, Block.Height);
        for (int i = 0; i < tiles.Count; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            BgraView result = destination.Slice(tiles[i].RelativeTo(region));
            int margin = cleaner?.MarginFor(tiles[i], enhancer.Margin) ?? enhancer.Margin;
            if (i == 0) lease.Block.Load(source, tiles[i], margin);
            else lease.Block.LoadNext(source, tiles[i], margin);
            lease.Block.Lookahead.Expect(result, i + 1 < tiles.Count ? source.Slice(Block.Unshared(tiles[i + 1], margin).Intersect(image)) : default);
            cleaner?.Apply(lease.Block, source, enhancer.Margin, cancellationToken);
            enhancer.Render(lease.Block, new PixelWriter(lease.Block, source, result, amount, enhancer.ColourKept));
        }
    }

    /// <summary>As <see cref="Render"/>, on up to <paramref name="maxThreads"/> threads; 0 means all cores.</summary>
    public void RenderParallel(BgraView source, PixelRect region, BgraView destination, int maxThreads = 0, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(maxThreads);
        Validate(source, region, destination);

        // A plain copy is quickest along whole rows.
        var bands = new Tiling(region, enhancer is null ? Math.Max(region.Width, 1) : BandWidth, cleaner?.BandHeight ?? Block.Height);
        BandScheduler.Run(
            bands.Count, maxThreads, i => Render(source, bands[i], destination.Slice(bands[i].RelativeTo(region)), cancellationToken), cancellationToken);
    }

    private void Validate(BgraView source, PixelRect region, BgraView destination)
    {
        source.RequireSize(image.Width, image.Height, nameof(source));
        if (source.Format != format) throw new ArgumentException("The source's depth or encoding is not the one that was analysed.", nameof(source));
        BgraView original = source.Slice(region);
        destination.RequireSize(region.Width, region.Height, nameof(destination));
        if (!region.IsEmpty && destination.FirstRow == original.FirstRow)
            throw new ArgumentException("The destination is the source; render into a separate image.", nameof(destination));
    }
}
