using Enhance.Core.Pixels;

namespace Enhance.Core;

/// <summary>The pixels that automatic settings are taken from. Blending by coverage is the host's job.</summary>
public readonly unsafe struct Selection
{
    private readonly nint coverage;
    private readonly nint stride;

    /// <summary>A fully selected rectangle.</summary>
    public Selection(PixelRect bounds) => Bounds = bounds;

    /// <param name="bounds">The rectangle around all selected pixels.</param>
    /// <param name="coverage">One byte for each pixel of the bounds, from their top left: 0 is unselected, 255 selected.</param>
    /// <param name="stride">Bytes from one row of coverage to the next.</param>
    public Selection(PixelRect bounds, nint coverage, nint stride)
    {
        StridedMemory.Validate(coverage, bounds.Width, bounds.Height, stride, 1);
        (Bounds, this.coverage, this.stride) = (bounds, coverage, stride);
    }

    public PixelRect Bounds { get; }

    /// <summary>Coverage from an image position rightwards, or null where all of the bounds is selected.</summary>
    internal byte* Coverage(int x, int y) => coverage == 0 ? null : (byte*)(coverage + (y - Bounds.Y) * stride) + (x - Bounds.X);
}
