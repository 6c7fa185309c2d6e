using Enhance.Core.Engine;

namespace Enhance.Core.Networks;

/// <summary>
/// A rectangle of cells, each with its channels side by side. Every row may be overrun by <see cref="Matrix.Rows"/> cells.
/// </summary>
internal readonly unsafe struct FeatureMap(float* origin, int width, int height, int channels, nint stride)
{
    /// <summary>A cell holds a multiple of this many channels: the widest vector.</summary>
    public const int ChannelStep = 16;

    public readonly int Width = width, Height = height, Channels = channels;
    public readonly nint Stride = stride;

    /// <summary>With undefined contents.</summary>
    public static FeatureMap New(ScratchArena arena, int width, int height, int channels)
    {
        // An odd number of cache lines, so that the rows of a window spread over the cache.
        int stride = (width + 2 * Matrix.Rows) * channels | ChannelStep;
        return new FeatureMap(arena.Take(stride * height), width, height, channels, stride);
    }

    [MethodImpl(Inline)]
    public float* At(int x, int y) => origin + y * Stride + x * Channels;

    /// <summary>The same memory, less a border.</summary>
    public FeatureMap Inset(int border) => new(At(border, border), Width - 2 * border, Height - 2 * border, Channels, Stride);
}
