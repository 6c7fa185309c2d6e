using System.Runtime.InteropServices;

namespace Enhance.Quality;

/// <summary>Changed copies of a picture, which the caller disposes.</summary>
internal static class Edits
{
    private static readonly string[] Stamp = ["### ###  ###  ### ###", "# #   #  #      #   #", "# #   #  ###  ### ###", "# #   #    #  #     #", "###   #  ###  ### ###"];

    /// <summary>
    /// For guards that take only the mean of thousands of results, in which the learned remover would be most of the time.
    /// </summary>
    public static Settings QuickAuto { get; } = Methods.Auto.Defaults.With("fast-noise-reduction", true);

    public static BgraImage Enhanced(BgraImage photo, Settings? settings = null)
    {
        var result = new BgraImage(photo.Width, photo.Height);
        settings ??= Methods.Auto.Defaults;
        settings.Method.Apply(photo.View, result.View, settings);
        return result;
    }

    public static double MeanLuma(BgraView view) => Tones.Of(view).Mean;

    public static BgraImage InLinearLight(BgraImage photo, Func<double, double> change)
    {
        static double Decode(double value) => value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4);
        static double Encode(double light) => light <= 0.0031308 ? light * 12.92 : 1.055 * Math.Pow(light, 1 / 2.4) - 0.055;
        byte[] table = [.. Enumerable.Range(0, 256).Select(level => (byte)(255 * Encode(change(Decode(level / 255.0))) + 0.5))];
        return Copy(photo, (row, _) =>
        {
            for (int i = 0; i < row.Length; i++) row[i] = i % 4 == 3 ? row[i] : table[row[i]];
        });
    }

    /// <summary>Keeps a share of the colour.</summary>
    public static BgraImage Saturate(BgraImage photo, double share) => Copy(photo, (row, _) =>
    {
        for (int x = 0; x < row.Length; x += 4)
        {
            double luma = 0.114 * row[x] + 0.587 * row[x + 1] + 0.299 * row[x + 2];
            for (int i = x; i < x + 3; i++) row[i] = (byte)(double.Lerp(luma, row[i], share) + 0.5);
        }
    });

    /// <summary>Takes blue, green and red from the channels with these offsets.</summary>
    public static BgraImage Rearrange(BgraImage photo, int blue, int green, int red) => Copy(photo, (row, _) =>
    {
        for (int x = 0; x < row.Length; x += 4) (row[x], row[x + 1], row[x + 2]) = (row[x + blue], row[x + green], row[x + red]);
    });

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
