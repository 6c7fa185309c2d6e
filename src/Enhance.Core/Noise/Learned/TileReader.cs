using System.Runtime.InteropServices;
using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Learned;

/// <summary>
/// Reads a tile and its surroundings. What is hidden, or outside the image, is filled with a mirror image of what is visible.
/// </summary>
internal static unsafe class TileReader
{
    /// <summary>Returns whether any of it is visible.</summary>
    [MethodImpl(HotLoop)]
    public static bool Read(in BgraView source, PixelRect area, in ColourGrid to)
    {
        PixelRect present = area.Intersect(source.Bounds);
        Span<bool> rows = stackalloc bool[area.Height], pixels = stackalloc bool[area.Width];
        rows.Clear();
        pixels.Clear();
        PixelRun run = default;
        for (int y = present.Y; y < present.Bottom; y++)
        {
            int row = y - area.Y;
            if (y + Prefetch.RowsAhead < present.Bottom)
                Prefetch.Row((byte*)source.Address(present.X, y + Prefetch.RowsAhead), present.Width * source.PixelBytes);
            for (int x = present.X; x < present.Right; x += PixelRun.Capacity)
            {
                run.Fill(source, x, y, Math.Min(PixelRun.Capacity, present.Right - x), null);
                Convert(run.Colours, run.Count, to.Luma.Row(row) + x - area.X, to.Cb.Row(row) + x - area.X, to.Cr.Row(row) + x - area.X);
                Span<bool> visible = pixels.Slice(x - area.X, run.Count);
                ReadOnlySpan<float> alpha = run.Alpha;
                visible.Fill(true);
                if (!MemoryMarshal.Cast<float, int>(alpha).Contains(0)) continue;
                for (int i = 0; i < alpha.Length; i++) visible[i] = alpha[i] > 0;
            }

            rows[row] = pixels.Contains(true);
            if (rows[row]) Mirror(pixels, to, row, isAcross: true);
        }

        if (!rows.Contains(true)) return false;
        Mirror(rows, to, 0, isAcross: false);
        return true;
    }

    [MethodImpl(Inline)]
    private static void Convert(RgbPlanes colours, int count, float* luma, float* cb, float* cr)
    {
        for (nint i = 0; i < count; i += Floats.Count)
        {
            Floats r = colours.Red[i], g = colours.Green[i], b = colours.Blue[i];
            new Rgb(r, g, b).Luma.Store(luma + i);
            YCbCr.Cb(r, g, b).Store(cb + i);
            YCbCr.Cr(r, g, b).Store(cr + i);
        }
    }

    /// <summary>Fills each gap in a row of pixels, or in the column of rows, from its nearer end.</summary>
    [MethodImpl(HotLoop)]
    private static void Mirror(ReadOnlySpan<bool> visible, in ColourGrid picture, int row, bool isAcross)
    {
        for (int start = 0, end; visible[start..].IndexOf(false) is >= 0 and int skipped; start = end)
        {
            start += skipped;
            end = visible[start..].IndexOf(true) is >= 0 and int length ? start + length : visible.Length;
            for (int hidden = start; hidden < end; hidden++)
            {
                bool fromBefore = end == visible.Length || (start > 0 && hidden - start < end - hidden);
                int from = 2 * (fromBefore ? start : end) - 1 - hidden;
                if (from < 0 || from >= visible.Length || !visible[from]) from = fromBefore ? start - 1 : end;
                for (int colour = 0; colour < 3; colour++)
                {
                    Grid grid = picture[colour];
                    if (isAcross) grid.Row(row)[hidden] = grid.Row(row)[from];
                    else new Span<float>(grid.Row(from), grid.Width).CopyTo(new Span<float>(grid.Row(hidden), grid.Width));
                }
            }
        }
    }
}
