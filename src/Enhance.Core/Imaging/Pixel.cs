namespace Enhance.Core;

/// <summary>One stored pixel, for statistics that count whole levels.</summary>
internal readonly struct Pixel(uint bgra)
{
    public int Blue => (int)(bgra & 255);

    public int Green => (int)((bgra >> 8) & 255);

    public int Red => (int)((bgra >> 16) & 255);

    public int Alpha => (int)(bgra >> 24);

    public int LumaInThousandths { [MethodImpl(Inline)] get => 299 * Red + 587 * Green + 114 * Blue; }

    public float Luma => LumaInThousandths * (Rgb.PerLevel / 1000);

    public int LumaLevel => (int)((uint)(LumaInThousandths + 500) / 1000);

    public int AverageLevel => (int)((uint)(Red + Green + Blue + 1) / 3);
}
