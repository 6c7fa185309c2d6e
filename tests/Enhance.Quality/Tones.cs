namespace Enhance.Quality;

/// <summary>Of a picture's luma, in levels.</summary>
/// <param name="Mean">Over all pixels.</param>
/// <param name="Deviation">The standard deviation.</param>
/// <param name="Darkest">The level that a twentieth of the pixels are under.</param>
internal readonly record struct Tones(double Mean, double Deviation, double Darkest)
{
    public static Tones Of(BgraView view)
    {
        int[] counts = new int[256];
        double sum = 0, squares = 0, pixels = (double)view.Width * view.Height;
        for (int y = 0; y < view.Height; y++)
        {
            Span<byte> row = view.Row(y);
            for (int x = 0; x < row.Length; x += 4)
            {
                double luma = 0.114 * row[x] + 0.587 * row[x + 1] + 0.299 * row[x + 2];
                (sum, squares) = (sum + luma, squares + luma * luma);
                counts[(int)(luma + 0.5)]++;
            }
        }

        int darkest = 0;
        for (long below = counts[0]; below < pixels / 20; below += counts[darkest]) darkest++;
        return new Tones(sum / pixels, Math.Sqrt(Math.Max(squares / pixels - sum * sum / pixels / pixels, 0)), darkest);
    }

    /// <summary>After Auto Enhance.</summary>
    public static Tones OfResult(BgraImage photo)
    {
        using BgraImage result = Edits.Enhanced(photo);
        return Of(result.View);
    }
}
