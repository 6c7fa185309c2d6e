namespace Enhance.Core;

/// <summary>What one round of analysis works on. It holds pointers, so nothing keeps it.</summary>
internal readonly unsafe struct Scene(BgraView source, Selection selection, BlockPool blocks, CancellationToken cancellation)
{
    public const int FullWeight = 255 * 255;

    public BgraView Source => source;

    /// <summary>The selection's bounds, within the image.</summary>
    public PixelRect Bounds { get; } = selection.Bounds.Intersect(source.Bounds);

    public Selection Selection => selection;

    public BlockPool Blocks => blocks;

    public CancellationToken Cancellation => cancellation;

    /// <summary>How much a pixel counts in statistics: alpha times selection coverage, up to <see cref="FullWeight"/>.</summary>
    [MethodImpl(Inline)]
    public int Weight(int x, int y)
    {
        byte* coverage = selection.Coverage(x, y);
        return new Pixel(*source.Address(x, y)).Alpha * (coverage is null ? 255 : *coverage);
    }

    public void ForEach(int bands, Action<int> work) => BandScheduler.Run(bands, 0, work, cancellation);
}
