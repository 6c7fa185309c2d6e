using Enhance.Core.Engine;

namespace Enhance.Core.Filters;

/// <summary>Bilinear enlargement to twice the size; the inverse layout of <see cref="Halving"/>.</summary>
internal static class Doubling
{
    /// <summary>The cells of the half-size plane that an area of the full one is made from.</summary>
    public static PixelRect CellsFor(PixelRect area) => area.Inflate(1).Cells(1);

    [MethodImpl(HotLoop)]
    public static void Run(PixelRect area, Plane half, Plane full)
    {
        // Each pair of neighbouring cells gives the two pixels between their centres.
        PixelRect cells = CellsFor(area);
        for (nint x = cells.X; x < cells.Right - 1; x += Floats.Count)
        {
            nint from = cells.Y * Plane.Stride + x, to = 2 * from + Plane.Stride + 1;
            (Floats upperLeft, Floats upperRight) = Widen(half[from], half[from + 1]);
            for (int y = 1; y < cells.Height; y++, to += 2 * Plane.Stride)
            {
                from += Plane.Stride;
                (Floats lowerLeft, Floats lowerRight) = Widen(half[from], half[from + 1]);
                Floats leftStep = lowerLeft - upperLeft, rightStep = lowerRight - upperRight;
                full[to] = MulAdd(leftStep, 0.25f, upperLeft);
                full[to + Floats.Count] = MulAdd(rightStep, 0.25f, upperRight);
                full[to + Plane.Stride] = MulAdd(leftStep, 0.75f, upperLeft);
                full[to + Plane.Stride + Floats.Count] = MulAdd(rightStep, 0.75f, upperRight);
                (upperLeft, upperRight) = (lowerLeft, lowerRight);
            }
        }
    }

    [MethodImpl(Inline)]
    private static (Floats Left, Floats Right) Widen(Floats here, Floats next)
    {
        Floats first = MulAdd(next - here, 0.25f, here), second = MulAdd(next - here, 0.75f, here);
        return (Shuffles.ZipLower(first, second), Shuffles.ZipUpper(first, second));
    }
}
