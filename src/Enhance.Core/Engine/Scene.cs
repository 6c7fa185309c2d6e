using Enhance.Core.Pixels;

namespace Enhance.Core.Engine;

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
    public static int Weight(Pixel pixel, byte* coverage, int index) => pixel.Alpha * (coverage is null ? 255 : coverage[index]);

    [MethodImpl(Inline)]
    public int Weight(int x, int y) => Weight(new Pixel(*source.Address(x, y)), selection.Coverage(x, y), 0);

    /// <summary>Whether any pixel of a rectangle counts.</summary>
    [MethodImpl(HotLoop)]
    public bool HasWeight(PixelRect rect)
    {
        cancellation.ThrowIfCancellationRequested();
        for (int y = rect.Y; y < rect.Bottom; y++)
        {
            for (int x = rect.X; x < rect.Right; x++)
            {
                if (Weight(x, y) > 0) return true;
            }
        }

        return false;
    }

    /// <summary>The bounds less any border that does not count, such as the empty canvas around a cut-out. At least one pixel.</summary>
    public PixelRect VisibleBounds()
    {
        PixelRect rect = Bounds;
        while (rect.Height > 1 && !HasWeight(rect with { Height = 1 })) rect = rect with { Y = rect.Y + 1, Height = rect.Height - 1 };
        while (rect.Height > 1 && !HasWeight(rect with { Y = rect.Bottom - 1, Height = 1 })) rect = rect with { Height = rect.Height - 1 };
        while (rect.Width > 1 && !HasWeight(rect with { Width = 1 })) rect = rect with { X = rect.X + 1, Width = rect.Width - 1 };
        while (rect.Width > 1 && !HasWeight(rect with { X = rect.Right - 1, Width = 1 })) rect = rect with { Width = rect.Width - 1 };
        return rect;
    }

    public void ForEach(int bands, Action<int> work) => BandScheduler.Run(bands, 0, work, cancellation);
}
