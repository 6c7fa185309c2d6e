using Enhance.Core.Engine;
using Enhance.Core.Networks;

namespace Enhance.Core.Noise.Learned;

/// <summary>
/// One value for each pixel of a tile, which is too wide for a <see cref="Plane"/>. Every row may be overrun by two vectors.
/// </summary>
internal readonly unsafe struct Grid(float* origin, int width, int height, nint stride)
{
    public readonly int Width = width, Height = height;
    public readonly nint Stride = stride;

    /// <summary>With undefined contents.</summary>
    public static Grid New(ScratchArena arena, int width, int height)
    {
        const int line = FeatureMap.ChannelStep;
        int stride = (width + 3 * line - 1) & -line | line;
        return new Grid(arena.Take(stride * height), width, height, stride);
    }

    [MethodImpl(Inline)]
    public float* Row(int y) => origin + y * Stride;

    /// <summary>The same memory, less a border.</summary>
    public Grid Inset(int border) => new(Row(border) + border, Width - 2 * border, Height - 2 * border, Stride);

    /// <summary>The means of 2 x 2 pixels.</summary>
    [MethodImpl(HotLoop)]
    public Grid Halved(ScratchArena arena)
    {
        Grid halved = New(arena, Width / 2, Height / 2);
        for (int y = 0; y < halved.Height; y++)
        {
            float* upper = Row(2 * y), lower = upper + Stride, to = halved.Row(y);
            for (nint x = 0; x < halved.Width; x += Floats.Count)
            {
                Floats left = Floats.Load(upper + 2 * x) + Floats.Load(lower + 2 * x);
                Floats right = Floats.Load(upper + 2 * x + Floats.Count) + Floats.Load(lower + 2 * x + Floats.Count);
                ((Shuffles.Evens(left, right) + Shuffles.Odds(left, right)) * 0.25f).Store(to + x);
            }
        }

        return halved;
    }

    /// <summary>Blurred by 1, 2, 1 each way, and so without its outermost pixels.</summary>
    [MethodImpl(HotLoop)]
    public Grid Softened(ScratchArena arena)
    {
        Grid soft = New(arena, Width - 2, Height - 2);
        using var scope = new ScratchArena.Scope(arena);
        float* down = New(arena, Width, 1).Row(0);
        (nint step, nint width) = (Stride, Width);
        for (int y = 0; y < soft.Height; y++)
        {
            float* from = Row(y), to = soft.Row(y);
            for (nint x = 0; x < width; x += Floats.Count) Binomial(from + x, step).Store(down + x);
            for (nint x = 0; x < width - 2; x += Floats.Count) (Binomial(down + x, 1) * (1 / 16f)).Store(to + x);
        }

        return soft;
    }

    [MethodImpl(Inline)]
    private static Floats Binomial(float* first, nint step) =>
        MulAdd(Floats.Load(first + step), 2f, Floats.Load(first) + Floats.Load(first + 2 * step));
}

/// <summary>A tile in <see cref="YCbCr"/>.</summary>
internal readonly record struct ColourGrid(Grid Luma, Grid Cb, Grid Cr)
{
    public int Width => Luma.Width;

    public int Height => Luma.Height;

    public Grid this[int colour] => colour == 0 ? Luma : colour == 1 ? Cb : Cr;

    public static ColourGrid New(ScratchArena arena, int width, int height) =>
        new(Grid.New(arena, width, height), Grid.New(arena, width, height), Grid.New(arena, width, height));

    public ColourGrid Halved(ScratchArena arena) => new(Luma.Halved(arena), Cb.Halved(arena), Cr.Halved(arena));
}
