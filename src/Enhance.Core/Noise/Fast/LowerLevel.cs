using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Fast;

/// <summary>
/// Cleans a level of the pyramid, predicted by enlarging the cleaned level above it. It goes down the rows in pairs,
/// which share their decisions, and keeps its working values in two of <see cref="Strip"/>, which stay in the nearest cache.
/// </summary>
/// <param name="tones">How strongly each tone is cleaned.</param>
/// <param name="shrinkage">This level's thresholds.</param>
/// <param name="blackIsClean">See <see cref="ToneWeight.UnlessBlack"/>.</param>
internal sealed class LowerLevel(ToneWeight tones, Shrinkage shrinkage, bool blackIsClean)
{
    /// <summary>The cells of the level above that an area is cleaned from.</summary>
    public static PixelRect CellsFor(PixelRect area) => area.Cells(1).Inflate(1);

    [MethodImpl(HotLoop)]
    public void Clean<TSource, TRemover>(Block block, in TSource noisy, Visibility visibility, in YccPlanes above, PixelRect area, TRemover remover)
        where TSource : struct, IYccSource
        where TRemover : struct, INoiseRemover
    {
        using ScratchArena.Scope scope = block.Temporaries();
        PixelRect cells = CellsFor(area);
        int left = PlaneLoop.Align(area.X), right = area.Right, pooledLeft = PlaneLoop.Align(area.X - 1);
        ShortPlane upper = new ShortPlane(block.NewPlane(2)).From(-pooledLeft, 0), lower = upper.From(Strip.Size, 0);
        for (int cell = cells.Y; cell < cells.Bottom; cell++, (upper, lower) = (lower, upper))
        {
            Widen(above, cell * Plane.Stride, lower, pooledLeft / 2, cells.Right);
            if (cell == cells.Y) continue;
            int first = (2 * cell - 1) * Plane.Stride;
            var rows = new Rows(first, pooledLeft, right + 1);
            if (!visibility.IsOpaque && noisy is YccPlanes reduced) FillHidden(reduced, visibility, rows, upper, lower);
            FindChromaNoise(noisy, visibility, rows, upper, lower);
            if (cell == cells.Y + 1) continue;
            FindLumaNoise(upper, lower, left, right);
            remover.Remove(upper.From(Strip.Second, 0), first - Plane.Stride, left, right);
            remover.Remove(lower.From(Strip.First, 0), first, left, right);
        }
    }

    [MethodImpl(HotLoop)]
    private static void Widen(in YccPlanes above, nint row, ShortPlane strip, nint left, nint right)
    {
        ShortPlane y = above.Y, co = above.Co, cg = above.Cg;
        for (nint x = left; x < right; x += Shorts.Count)
        {
            Widen(y, row + x, strip, 2 * x);
            Widen(co, row + x, strip, Strip.Co + 2 * x);
            Widen(cg, row + x, strip, Strip.Cg + 2 * x);
        }
    }

    /// <summary>Bilinear enlargement puts each pixel a quarter of the way from one cell's centre to the next.</summary>
    [MethodImpl(Inline)]
    private static void Widen(ShortPlane cells, nint from, ShortPlane pixels, nint to)
    {
        Shorts centre = cells[from], even = centre - Quarter(centre - cells[from - 1]), odd = centre + Quarter(cells[from + 1] - centre);
        pixels[to] = Shuffles.ZipLower(even, odd);
        pixels[to + Shorts.Count] = Shuffles.ZipUpper(even, odd);
    }

    /// <summary>One channel's differences from its prediction, in both rows.</summary>
    [MethodImpl(Inline)]
    private static void Differ(Shorts upper, Shorts lower, ref Shorts first, ref Shorts second)
    {
        Shorts quarter = Quarter(lower - upper);
        first = first - upper - quarter;
        second = second - lower + quarter;
    }

    /// <summary>Gives hidden cells their predicted colour, which the level below reads at the edge of what is visible.</summary>
    [MethodImpl(HotLoop)]
    private static void FillHidden(YccPlanes level, Visibility visibility, Rows rows, ShortPlane upper, ShortPlane lower)
    {
        for (nint x = rows.Left, i = rows.First + x; x < rows.Right; x += Shorts.Count, i += Shorts.Count)
        {
            Shorts firstVisible = visibility.Mask(i), secondVisible = visibility.Mask(i + Plane.Stride);
            FillHidden(level.Y, i, upper[x], lower[x], firstVisible, secondVisible);
            FillHidden(level.Co, i, upper[x + Strip.Co], lower[x + Strip.Co], firstVisible, secondVisible);
            FillHidden(level.Cg, i, upper[x + Strip.Cg], lower[x + Strip.Cg], firstVisible, secondVisible);
        }
    }

    [MethodImpl(Inline)]
    private static void FillHidden(ShortPlane channel, nint i, Shorts upper, Shorts lower, Shorts firstVisible, Shorts secondVisible)
    {
        Shorts first = channel[i], second = channel[i + Plane.Stride];
        Differ(upper, lower, ref first, ref second);
        channel[i] -= first - (first & firstVisible);
        channel[i + Plane.Stride] -= second - (second & secondVisible);
    }

    /// <summary>Fills in the lower strip for the two rows between two rows of cells, all but the luma's share of noise.</summary>
    [MethodImpl(HotLoop)]
    private void FindChromaNoise<TSource>(in TSource source, Visibility visibility, Rows rows, ShortPlane upper, ShortPlane lower)
        where TSource : struct, IYccSource
    {
        TSource noisy = source;
        for (nint x = rows.Left, i = rows.First + x; x < rows.Right; x += Shorts.Count, i += Shorts.Count)
        {
            Ycc first = noisy[i], second = noisy[i + Plane.Stride];
            Shorts y1 = first.Y, y2 = second.Y, co1 = first.Co, co2 = second.Co, cg1 = first.Cg, cg2 = second.Cg;
            Shorts weight = tones.At(upper[x] + lower[x]);
            if (blackIsClean) weight = ToneWeight.UnlessBlack(weight, Min(y1, y2));
            Differ(upper[x], lower[x], ref y1, ref y2);
            Differ(upper[x + Strip.Co], lower[x + Strip.Co], ref co1, ref co2);
            Differ(upper[x + Strip.Cg], lower[x + Strip.Cg], ref cg1, ref cg2);
            if (!visibility.IsOpaque)
            {
                Shorts visible1 = visibility.Mask(i), visible2 = visibility.Mask(i + Plane.Stride);
                y1 &= visible1;
                y2 &= visible2;
                co1 &= visible1;
                co2 &= visible2;
                cg1 &= visible1;
                cg2 &= visible2;
            }

            lower[x + Strip.First] = y1;
            lower[x + Strip.Second] = y2;
            lower[x + Strip.Activity] = Min(Abs(y1) + Abs(y2), new Shorts(2 * (Whole / Shrinkage.LumaPool)));
            lower[x + Strip.ToneWeight] = weight;
            Shorts share = shrinkage.ChromaShare(Shrinkage.ChromaActivity(co1, cg1) + Shrinkage.ChromaActivity(co2, cg2), weight);
            lower[x + Strip.First + Strip.Co] = Scale(co1, share);
            lower[x + Strip.Second + Strip.Co] = Scale(co2, share);
            lower[x + Strip.First + Strip.Cg] = Scale(cg1, share);
            lower[x + Strip.Second + Strip.Cg] = Scale(cg2, share);
        }
    }

    /// <summary>For the two rows in the middle of two strips. Their activity covers 3 columns of all 4 rows, which tells lines from specks.</summary>
    [MethodImpl(HotLoop)]
    private void FindLumaNoise(ShortPlane upper, ShortPlane lower, nint left, nint right)
    {
        for (nint x = left; x < right; x += Shorts.Count)
        {
            nint i = x + Strip.Activity;
            Shorts activity = (upper[i - 1] + upper[i] + upper[i + 1]) + (lower[i - 1] + lower[i] + lower[i + 1]);
            Shorts share = shrinkage.LumaShare(activity, Min(upper[x + Strip.ToneWeight], lower[x + Strip.ToneWeight]));
            upper[x + Strip.Second] = shrinkage.LumaNoise(upper[x + Strip.Second], share);
            lower[x + Strip.First] = shrinkage.LumaNoise(lower[x + Strip.First], share);
        }
    }

    private readonly record struct Rows(int First, int Left, int Right);
}
