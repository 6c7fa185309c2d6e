namespace Enhance.Core.Pixels;

/// <summary>One stored pixel, for statistics that count whole levels.</summary>
internal readonly struct Pixel(uint bgra)
{
    public int Blue => (int)(bgra & 255);

    public int Green => (int)((bgra >> 8) & 255);

    public int Red => (int)((bgra >> 16) & 255);

    public int Alpha => (int)(bgra >> 24);

    public int LumaInThousandths { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => 299 * Red + 587 * Green + 114 * Blue; }

    /// <summary>Halfway from luma to the brightest channel, in two-thousandths of a level.</summary>
    public int Lightness { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => LumaInThousandths + 1000 * Larger(Larger(Red, Green), Blue); }

    public float Luma => LumaInThousandths * (1f / 255 / 1000);

    public int LumaLevel => (int)((uint)(LumaInThousandths + 500) / 1000);

    public int AverageLevel => (int)((uint)(Red + Green + Blue + 1) / 3);

    // Without a branch, which noise would make unpredictable.
    private static int Larger(int a, int b) => a - ((a - b) & ((a - b) >> 31));
}
