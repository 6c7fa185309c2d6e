namespace Enhance.Core;

/// <summary>A cache-sized piece of the image with a margin around it, and the scratch planes to work on it. One thread uses it at a time.</summary>
internal sealed unsafe class Block : IDisposable
{
    public const int Width = 128;
    public const int Height = 128;
    public const int MaxMargin = 64;

    private const int SpareRows = 2;
    private const int PlaneFloats = Plane.Stride * (Height + 2 * (MaxMargin + SpareRows));

    private readonly List<NativeBuffer> buffers = [];
    private int planesInUse;

    /// <summary>The block's place in the image.</summary>
    public PixelRect Rect { get; private set; }

    /// <summary>The source pixels as stored; zero outside the image.</summary>
    public Plane Packed { get; private set; }

    /// <summary>How much each pixel counts in a neighbourhood: its alpha, and 0 outside the image. Not set when <see cref="IsOpaque"/>.</summary>
    public Plane Weight { get; private set; }

    /// <summary>Every weight is 1, margin included, which lets filters skip them.</summary>
    public bool IsOpaque { get; private set; }

    /// <summary>The colours to enhance: the source's, until noise reduction replaces them.</summary>
    public ColourSource Colours { get; set; }

    public long NativeBytes => buffers.Sum(buffer => buffer.Bytes);

    /// <summary>Reads a piece of the image, and frees all scratch planes.</summary>
    public void Load(BgraView source, PixelRect rect, int margin)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(margin, MaxMargin);
        Reset();
        Rect = rect;
        Packed = NewPlane();
        Colours = new ColourSource(Packed);
        IsOpaque = PixelReader.Read(source, rect, margin, Packed);
        if (IsOpaque) return;
        Weight = NewPlane();
        PixelReader.UnpackWeights(Area(margin), Packed, Weight);
    }

    /// <summary>Frees all scratch planes, for work that needs no source pixels.</summary>
    public void Reset() => planesInUse = 0;

    /// <summary>The block and a margin, in plane coordinates.</summary>
    public PixelRect Area(int margin = 0) => new PixelRect(0, 0, Rect.Width, Rect.Height).Inflate(margin);

    public void Run<TKernel>(TKernel kernel, int margin = 0)
        where TKernel : struct, IPlaneKernel => PlaneLoop.Run(Area(margin), kernel);

    /// <summary>A plane with undefined contents, valid until the next load or the end of the enclosing <see cref="Temporaries"/>.</summary>
    public Plane NewPlane()
    {
        // Planes start at different cache lines, or the same pixel of each would compete for one cache set.
        int stagger = planesInUse * 48;
        if (planesInUse == buffers.Count) buffers.Add(new NativeBuffer(PlaneFloats + stagger));
        return new Plane(buffers[planesInUse++].Start + stagger + (MaxMargin + SpareRows) * Plane.Stride + MaxMargin);
    }

    /// <summary>Frees the planes made while it lasts, so that later steps reuse memory that is still in the cache.</summary>
    public Scope Temporaries() => new(this, planesInUse);

    public void Dispose()
    {
        foreach (NativeBuffer buffer in buffers) buffer.Dispose();
        buffers.Clear();
    }

    public readonly ref struct Scope(Block block, int planesInUse)
    {
        public void Dispose() => block.planesInUse = planesInUse;
    }
}
