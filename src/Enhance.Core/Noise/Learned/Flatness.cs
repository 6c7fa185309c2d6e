namespace Enhance.Core.Noise.Learned;

/// <summary>
/// Finds where a tile is all of one colour for some way around. There is no noise there, and the network's answer,
/// though a tiny fraction of a level, could tip a lifted colour's rounding one way here and the other way there.
/// </summary>
internal static unsafe class Flatness
{
    private const int Cell = RemoverNetwork.Step, Margin = RemoverNetwork.Reach / Cell;

    /// <summary>In cells. The steps of a dark gradient are smoothed from this far.</summary>
    private const int Reach = 2;

    /// <summary>Sets the tile's pixels to 0 where it is flat and to 1 elsewhere, and returns whether any is 1.</summary>
    [MethodImpl(HotLoop)]
    public static bool Mark(in ColourGrid picture, Grid varied)
    {
        int columns = picture.Width / Cell, rows = picture.Height / Cell;
        Span<bool> changes = stackalloc bool[columns * rows];
        float* steps = stackalloc float[picture.Width + Floats.Count];
        for (int row = Margin - Reach; row < rows - Margin + Reach; row++)
        {
            for (int x = Cell; x < picture.Width - Cell; x += Floats.Count)
                Max(Max(Steps(picture.Luma, x, row), Steps(picture.Cb, x, row)), Steps(picture.Cr, x, row)).Store(steps + x);
            for (int column = Margin - Reach; column < columns - Margin + Reach; column++)
                changes[row * columns + column] = new Span<int>(steps + column * Cell, Cell).ContainsAnyExcept(0);
        }

        bool any = false;
        for (int row = Margin; row < rows - Margin; row++)
        {
            var first = new Span<float>(varied.Row((row - Margin) * Cell), varied.Width);
            for (int column = Margin; column < columns - Margin; column++)
            {
                bool near = false;
                for (int other = row - Reach; other <= row + Reach && !near; other++)
                    near = changes.Slice(other * columns + column - Reach, 2 * Reach + 1).Contains(true);
                first.Slice((column - Margin) * Cell, Cell).Fill(near ? 1 : 0);
                any |= near;
            }

            for (int y = 1; y < Cell; y++) first.CopyTo(new Span<float>(varied.Row((row - Margin) * Cell + y), varied.Width));
        }

        return any;
    }

    /// <summary>The largest step to the left or upwards, down a row of cells.</summary>
    [MethodImpl(Inline)]
    private static Floats Steps(Grid values, int x, int row)
    {
        float* at = values.Row(row * Cell) + x;
        Floats largest = Floats.Zero, above = Floats.Load(at - values.Stride);
        for (int y = 0; y < Cell; y++, at += values.Stride)
        {
            Floats value = Floats.Load(at);
            largest = Max(largest, Abs(value - above) + Abs(value - Floats.Load(at - 1)));
            above = value;
        }

        return largest;
    }
}
