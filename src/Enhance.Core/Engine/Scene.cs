using Enhance.Core.Engine.Formats;

namespace Enhance.Core.Engine;

/// <summary>What one round of analysis works on. It holds pointers, so nothing keeps it.</summary>
internal readonly unsafe struct Scene(BgraView source, Selection selection, BlockPool blocks, CancellationToken cancellation)
{
    /// <summary>The whole number that a histogram counts for a weight of 1.</summary>
    public const int FullWeight = 255 * 255;

    public BgraView Source => source;

    /// <summary>The selection's bounds within the image, or a part of them.</summary>
    public PixelRect Bounds { get; init; } = selection.Bounds.Intersect(source.Bounds);

    /// <summary>How many steps from black to white the source can store.</summary>
    public float Steps => (1 << (int)source.Depth) - 1;

    public BlockPool Blocks => blocks;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The whole image, as if nothing were selected.</summary>
    public Scene Unselected => new(source, new Selection(source.Bounds), blocks, cancellation);

    /// <summary>Reads up to <see cref="PixelRun.Capacity"/> pixels inside <see cref="Bounds"/>, from a position rightwards.</summary>
    [MethodImpl(Inline)]
    public void Read(int x, int y, int count, ref PixelRun run) => run.Fill(source, x, y, count, selection.Coverage(x, y));

    /// <summary>Starts to fetch pixels that will be read soon. Scattered samples otherwise wait for memory one by one.</summary>
    [MethodImpl(Inline)]
    public void Expect(PixelRect rect)
    {
        for (int y = rect.Y; y < rect.Bottom; y++) Prefetch.Row((byte*)source.Address(rect.X, y), rect.Width * source.PixelBytes);
    }

    /// <summary>Whether any pixel of a rectangle counts.</summary>
    [MethodImpl(HotLoop)]
    public bool HasWeight(PixelRect rect)
    {
        cancellation.ThrowIfCancellationRequested();
        for (int y = rect.Y; y < rect.Bottom; y++)
        {
            if (Decoder.AnyCounts(source, rect.X, y, rect.Width, selection.Coverage(rect.X, y))) return true;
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
