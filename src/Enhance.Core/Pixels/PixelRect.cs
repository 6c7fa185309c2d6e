namespace Enhance.Core;

/// <summary>A rectangle of pixels. Right and Bottom are exclusive.</summary>
public readonly record struct PixelRect(int X, int Y, int Width, int Height)
{
    public int Right => X + Width;

    public int Bottom => Y + Height;

    public bool IsEmpty => Width <= 0 || Height <= 0;

    internal long Area => IsEmpty ? 0 : (long)Width * Height;

    /// <summary>The common part, which is empty when there is none.</summary>
    public PixelRect Intersect(PixelRect other)
    {
        int left = Math.Max(X, other.X), top = Math.Max(Y, other.Y);
        int right = Math.Min(Right, other.Right), bottom = Math.Min(Bottom, other.Bottom);
        return right > left && bottom > top ? new(left, top, right - left, bottom - top) : default;
    }

    internal bool Contains(PixelRect other) =>
        other.Width >= 0 && other.Height >= 0 && other.X >= X && other.Y >= Y
        && (long)other.X + other.Width <= Right && (long)other.Y + other.Height <= Bottom;

    internal PixelRect Inflate(int margin) => new(X - margin, Y - margin, Width + 2 * margin, Height + 2 * margin);

    /// <summary>The cells, each 2^shift pixels square and counted from the origin, that this rectangle touches.</summary>
    internal PixelRect Cells(int shift) =>
        new(X >> shift, Y >> shift, ((Right - 1) >> shift) - (X >> shift) + 1, ((Bottom - 1) >> shift) - (Y >> shift) + 1);

    /// <summary>The pixels of these cells.</summary>
    internal PixelRect Pixels(int shift) => new(X << shift, Y << shift, Width << shift, Height << shift);

    internal PixelRect RelativeTo(PixelRect origin) => this with { X = X - origin.X, Y = Y - origin.Y };
}
