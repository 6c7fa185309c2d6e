using Enhance.Core.Engine.Formats;

namespace Enhance.Core.Engine;

/// <summary>A cache-sized piece of the image with a margin around it, and the scratch planes to work on it. One thread uses it at a time.</summary>
internal sealed unsafe class Block : IDisposable
{
    public const int Width = 128;
    public const int Height = 128;
    public const int MaxMargin = 64;

    /// <summary>Few enough rows for several planes of them to stay in the first-level cache from one kernel to the next.</summary>
    public const int StripRows = 8;

    /// <summary>Noise reduction counts its rows from up to 7 above the block.</summary>
    private const int SpareRows = 8;

    /// <summary>4 MB holds all the planes at usual settings, and allocators reuse one large piece more readily than several small ones.</summary>
    private readonly ScratchArena arena = new(1 << 20);
    private int loadedMargin;

    /// <summary>The block's place in the image.</summary>
    public PixelRect Rect { get; private set; }

    /// <summary>The source's colours as sRGB; zero outside the image. They are packed if that is how the source stores them.</summary>
    public ColourSource Original { get; private set; }

    /// <summary>The source in sRGB's linear light and not clipped to it, for the writer alone. Not set for an sRGB source.</summary>
    public RgbPlanes Light { get; private set; }

    /// <summary>How much each pixel counts in a neighbourhood: its alpha, and 0 outside the image. Not set when <see cref="IsOpaque"/>.</summary>
    public Plane Weight { get; private set; }

    /// <summary>Every weight is 1, margin included, which lets filters skip them.</summary>
    public bool IsOpaque { get; private set; }

    /// <summary>The colours to enhance: the source's, until noise reduction replaces them.</summary>
    public ColourSource Colours { get; set; }

    /// <summary>Of those colours, if noise reduction has made it on the way; otherwise not set.</summary>
    public Plane Luma { get; set; }

    public Lookahead Lookahead { get; } = new();

    public long NativeBytes => arena.Bytes;

    /// <summary>Reads a piece of the image, and frees all scratch planes.</summary>
    public void Load(BgraView source, PixelRect rect, int margin)
    {
        Reset(margin);
        (Rect, Luma) = (rect, default);
        Colours = Original = Format.IsPacked(source) ? new ColourSource(NewPlane()) : new ColourSource(new RgbPlanes(this));
        Light = source.Encoding.IsSrgb ? default : new RgbPlanes(this);
        var reader = new PixelReader(source, rect, margin);
        IsOpaque = reader.ReadColours(Original, Light);
        if (IsOpaque) return;
        Weight = NewPlane();
        reader.ReadWeights(Weight);
    }

    /// <summary>Frees all scratch planes, for work that needs no source pixels.</summary>
    public void Reset(int margin)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(margin, MaxMargin);
        loadedMargin = margin;
        arena.Clear();
    }

    /// <summary>The block and a margin, in plane coordinates.</summary>
    public PixelRect Area(int margin = 0) => new PixelRect(0, 0, Rect.Width, Rect.Height).Inflate(margin);

    public void Run<TKernel>(TKernel kernel, int margin = 0)
        where TKernel : struct, IPlaneKernel => Run(Area(margin), kernel);

    public void Run<TKernel>(PixelRect area, TKernel kernel)
        where TKernel : struct, IPlaneKernel => PlaneLoop.Run(area, kernel, Lookahead);

    /// <summary>
    /// A plane with undefined contents, for the block and its margin halved <paramref name="halvings"/> times.
    /// It is valid until the next load or the end of the enclosing <see cref="Temporaries"/>.
    /// </summary>
    public Plane NewPlane(int halvings = 0)
    {
        int above = ((loadedMargin + SpareRows) >> halvings) + 2, rows = (Height >> halvings) + 2 * above;
        return new Plane(arena.Take(rows * Plane.Stride) + above * Plane.Stride + MaxMargin);
    }

    /// <summary>Frees the planes made while it lasts, so that later steps reuse memory that is still in the cache.</summary>
    public ScratchArena.Scope Temporaries() => new(arena);

    public void Dispose() => arena.Dispose();
}
