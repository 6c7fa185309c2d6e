using Enhance.Cli.Measures;

namespace Enhance.Quality;

internal static class SizeInvariance
{
    private const int Factor = 4;

    /// <summary>The PSNR between enhancing then reducing four times, and the reverse order.</summary>
    public static double Of(BgraImage photo)
    {
        using BgraImage enhanced = Enhance(photo), reducedLast = Reduce(enhanced), reduced = Reduce(photo), reducedFirst = Enhance(reduced);
        return Psnr.Between(reducedLast.View, reducedFirst.View);
    }

    private static BgraImage Enhance(BgraImage photo)
    {
        var result = new BgraImage(photo.Width, photo.Height);
        Methods.Auto.Apply(photo.View, result.View, Methods.Auto.Defaults);
        return result;
    }

    private static BgraImage Reduce(BgraImage photo)
    {
        var small = new BgraImage(photo.Width / Factor, photo.Height / Factor);
        for (int y = 0; y < small.Height; y++)
        {
            int[] sums = new int[4 * small.Width];
            for (int line = 0; line < Factor; line++)
            {
                Span<byte> row = photo.View.Row(Factor * y + line);
                for (int i = 0; i < Factor * sums.Length; i++) sums[i / (4 * Factor) * 4 + i % 4] += row[i];
            }

            for (int i = 0; i < sums.Length; i++) small.View.Row(y)[i] = (byte)Math.Round((double)sums[i] / (Factor * Factor));
        }

        return small;
    }
}
