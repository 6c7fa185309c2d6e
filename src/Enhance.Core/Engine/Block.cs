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

    /// <summary>Noise reduction counts its rows from up to 7 above the block, and <see cref="LoadNext"/> runs into those below it.</summary>
    private const int SpareRows = 8;

    /// <summary>How often the source's planes can move on by a block before they run out of spare rows.</summary>
    private const int MostSlides = 7;

    /// <summary>4 MB holds all the planes at usual settings, and allocators reuse one large piece more readily than several small ones.</summary>
    private readonly ScratchArena arena = new(1 << 20);
    private int loadedMargin, slides;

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
        slides = 0;
        Read(source, rect, rect.Inflate(margin));
    }

    /// <summary>
    /// As <see cref="Load"/>, from the same source as last time. The block to the right shares two margins with this one.
    /// Moving the planes' origins on by a block's width keeps those pixels, and wraps the new ones over what is done with.
    /// </summary>
    public void LoadNext(BgraView source, PixelRect rect, int margin)
    {
        if (!IsOpaque || slides == MostSlides || margin != loadedMargin || (rect.X, rect.Y, rect.Height) != (Rect.X + Width, Rect.Y, Rect.Height))
        {
            Load(source, rect, margin);
            return;
        }

        Reset(margin);
        slides++;
        Read(source, rect, Unshared(rect, margin));
    }

    /// <summary>The part of a block and its margin that the block to its left has not read.</summary>
    public static PixelRect Unshared(PixelRect rect, int margin) => rect.Inflate(margin) with { X = rect.X + margin, Width = rect.Width };

    /// <summary>Frees all scratch planes, for work that needs no source pixels.</summary>
    public void Reset(int margin)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(margin, MaxMargin);
        loadedMargin = margin;
        arena.Clear();
    }

    /// <summary>The block and a margin, in plane coordinates.</summary>
    public PixelRect Area(int margin = 0) => new PixelRect(0, 0, Rect.Width, Rect.Height).Inflate(margin);

    /// <summary>Its rows from one on, up to <see cref="StripRows"/> of them.</summary>
    public PixelRect Strip(int y) => new(0, y, Rect.Width, Math.Min(StripRows, Rect.Height - y));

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

    private void Read(BgraView source, PixelRect rect, PixelRect fresh)
    {
        (Rect, Luma) = (rect, default);
        ColourSource colours = Format.IsPacked(source) ? new ColourSource(NewPlane()) : new ColourSource(new RgbPlanes(this));
        Colours = Original = colours.From(slides * Width, 0);
        Light = source.Encoding.IsSrgb ? default : new RgbPlanes(this).From(slides * Width, 0);
        IsOpaque = new PixelReader(source, rect, fresh).ReadColours(Original, Light);
        if (IsOpaque) return;
        Weight = NewPlane();
        new PixelReader(source, rect, rect.Inflate(loadedMargin)).ReadWeights(Weight);
    }
}
