namespace Enhance.Core.Engine;

/// <summary>A rectangle cut into numbered tiles, in reading order.</summary>
internal readonly struct Tiling(PixelRect whole, int tileWidth, int tileHeight)
{
    private readonly int columns = (whole.Width + tileWidth - 1) / tileWidth;

    public int Count => whole.IsEmpty ? 0 : columns * ((whole.Height + tileHeight - 1) / tileHeight);

    public PixelRect this[int index] =>
        new PixelRect(whole.X + index % columns * tileWidth, whole.Y + index / columns * tileHeight, tileWidth, tileHeight).Intersect(whole);
}
