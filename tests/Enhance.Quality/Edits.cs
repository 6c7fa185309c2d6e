using System.Runtime.InteropServices;

namespace Enhance.Quality;

/// <summary>Changed copies of a picture, which the caller disposes.</summary>
internal static class Edits
{
    private static readonly string[] Stamp = ["### ###  ###  ### ###", "# #   #  #      #   #", "# #   #  ###  ### ###", "# #   #    #  #     #", "###   #  ###  ### ###"];

    public static BgraImage Enhanced(BgraImage photo)
    {
        var result = new BgraImage(photo.Width, photo.Height);
        Methods.Auto.Apply(photo.View, result.View, Methods.Auto.Defaults);
        return result;
    }

    public static double MeanLuma(BgraView view)
    {
        double sum = 0;
        for (int y = 0; y < view.Height; y++)
        {
            Span<byte> row = view.Row(y);
            for (int x = 0; x < row.Length; x += 4) sum += 0.114 * row[x] + 0.587 * row[x + 1] + 0.299 * row[x + 2];
        }

        return sum / view.Width / view.Height;
    }

    public static BgraImage Brighten(BgraImage photo, double gain) => Copy(photo, (row, _) =>
    {
        for (int i = 0; i < row.Length; i++) row[i] = i % 4 == 3 ? row[i] : (byte)Math.Min(row[i] * gain + 0.5, 255);
    });

    public static BgraImage Mirror(BgraImage photo) => Copy(photo, (row, _) => MemoryMarshal.Cast<byte, uint>(row).Reverse());

    /// <summary>Orange digits in the bottom right corner, a fifth as wide as the photo.</summary>
    public static BgraImage WithDate(BgraImage photo) => Copy(photo, (row, y) =>
    {
        int dot = Math.Max(photo.Width / 100, 1), top = photo.Height - 8 * dot, left = photo.Width - 25 * dot;
        if (y < top || y >= top + Stamp.Length * dot) return;
        for (int x = 0; x < Stamp[0].Length * dot; x++)
        {
            if (Stamp[(y - top) / dot][x / dot] == '#') MemoryMarshal.Cast<byte, uint>(row)[left + x] = 0xFFFFA028;
        }
    });

    public static BgraImage Framed(BgraImage photo, int across, int down, uint colour)
    {
        var framed = new BgraImage(photo.Width + 2 * across, photo.Height + 2 * down);
        for (int y = 0; y < framed.Height; y++) MemoryMarshal.Cast<byte, uint>(framed.View.Row(y)).Fill(colour);
        photo.View.CopyTo(framed.View.Slice(photo.View.Bounds with { X = across, Y = down }));
        return framed;
    }

    public static BgraImage Reduce(BgraImage photo, int factor)
    {
        var small = new BgraImage(photo.Width / factor, photo.Height / factor);
        for (int y = 0; y < small.Height; y++)
        {
            int[] sums = new int[4 * small.Width];
            for (int line = 0; line < factor; line++)
            {
                Span<byte> row = photo.View.Row(factor * y + line);
                for (int i = 0; i < factor * sums.Length; i++) sums[i / (4 * factor) * 4 + i % 4] += row[i];
            }

            for (int i = 0; i < sums.Length; i++) small.View.Row(y)[i] = (byte)Math.Round((double)sums[i] / (factor * factor));
        }

        return small;
    }

    private static BgraImage Copy(BgraImage photo, Action<Span<byte>, int> editRow)
    {
        var copy = new BgraImage(photo.Width, photo.Height);
        photo.View.CopyTo(copy.View);
        for (int y = 0; y < copy.Height; y++) editRow(copy.View.Row(y), y);
        return copy;
    }
}
