using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Fast;

/// <summary>
/// Working rows for one row of cells, and for the first and second row of pixels between its centres and those of the row before.
/// It starts with the cells, enlarged along the row; the constants locate the rest.
/// </summary>
internal static class Strip
{
    /// <summary>Whole cache lines, and longer than any row of a plane.</summary>
    public const int Stride = 288, Size = 11 * Stride;

    /// <summary>The noise in each row of pixels. Luma's begins as its whole difference from the prediction.</summary>
    public const int First = 3 * Stride, Second = 6 * Stride;

    public const int Activity = 9 * Stride, ToneWeight = 10 * Stride;

    /// <summary>From the start of a colour, which is its Y, to the other channels.</summary>
    public const int Co = Stride, Cg = 2 * Stride;

    [MethodImpl(Inline)]
    public static Ycc Colour(ShortPlane strip, nint i) => new(strip[i], strip[i + Co], strip[i + Cg]);
}
