namespace Enhance.Core;

/// <summary>One stored pixel, for statistics that count whole levels.</summary>
internal readonly struct Pixel(uint bgra)
{
    public int Blue => (int)(bgra & 255);

    public int Green => (int)((bgra >> 8) & 255);

    public int Red => (int)((bgra >> 16) & 255);

    public int Alpha => (int)(bgra >> 24);

    public int LumaLevel => (int)((uint)(299 * Red + 587 * Green + 114 * Blue + 500) / 1000);

    public int AverageLevel => (int)((uint)(Red + Green + Blue + 1) / 3);
}
