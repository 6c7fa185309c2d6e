namespace Enhance.Core.Tests;

/// <summary>The rules that all five formulas share: neighbours weigh their alpha, and statistics alpha times selection coverage.</summary>
internal sealed class WeightedImage(Picture picture, Mask mask)
{
    private readonly Plane alpha = new(picture.Width, picture.Height, (x, y) => picture[x, y].A);

    public Plane Luma => Map(pixel => pixel.Luma / 255);

    public Plane LumaLevels => Map(pixel => pixel.LumaLevel);

    public Plane Map(Func<Pixel, double> value) => alpha.Each((x, y) => value(picture[x, y]));

    public Plane Gauss(Plane plane, double sigma, int radius)
    {
        Plane sum = plane.Each((x, y) => alpha[x, y] == 0 ? 0 : alpha[x, y] * plane[x, y]).GaussianSum(sigma, radius);
        Plane total = alpha.GaussianSum(sigma, radius);
        return plane.Each((x, y) => sum[x, y] / total[x, y]);
    }

    /// <summary>The mean of term(x, y, neighbour) with Gaussian weights in space and in value. An infinite sigma weighs all alike.</summary>
    public Plane WindowMean(Plane plane, int radius, double sigma, double sigmaRange, Func<int, int, double, double> term)
    {
        double[] taps = [.. Enumerable.Range(0, radius + 1).Select(distance => Formula.Gaussian(distance, sigma))];
        return plane.Each((x, y) =>
        {
            double sum = 0, total = 0;
            for (int qy = Math.Max(0, y - radius); qy <= Math.Min(plane.Height - 1, y + radius); qy++)
            {
                for (int qx = Math.Max(0, x - radius); qx <= Math.Min(plane.Width - 1, x + radius); qx++)
                {
                    if (alpha[qx, qy] == 0) continue;
                    double weight = alpha[qx, qy] * taps[Math.Abs(qx - x)] * taps[Math.Abs(qy - y)];
                    if (double.IsFinite(sigmaRange)) weight *= Formula.Gaussian(plane[qx, qy] - plane[x, y], sigmaRange);
                    sum += weight * term(x, y, plane[qx, qy]);
                    total += weight;
                }
            }

            return sum / total;
        });
    }

    public Plane Bilateral(Plane plane, int radius, double sigma, double sigmaRange) => WindowMean(plane, radius, sigma, sigmaRange, (_, _, neighbour) => neighbour);

    /// <summary>Null if no pixel counts.</summary>
    public double? Mean(Plane plane, Func<int, int, bool>? include = null)
    {
        (double Value, long Weight)[] counted = [.. Counted(plane, include)];
        return counted.Length == 0 ? null : counted.Sum(pixel => pixel.Value * pixel.Weight) / counted.Sum(pixel => pixel.Weight);
    }

    /// <summary>The lowest level whose cumulative weight reaches the share. Decimal, so that a tie is exact.</summary>
    public double Quantile(Plane levels, decimal share)
    {
        (double Level, long Weight)[] histogram = [.. Counted(levels).GroupBy(pixel => pixel.Value, (level, pixels) => (level, pixels.Sum(pixel => pixel.Weight))).Order()];
        decimal remaining = share * histogram.Sum(bin => bin.Weight);
        return histogram.First(bin => (remaining -= bin.Weight) <= 0).Level;
    }

    /// <summary>Multiplies red, green and blue alike.</summary>
    public Picture Scale(Func<int, int, double> gain) => Result((x, y) =>
    {
        double factor = gain(x, y);
        return picture[x, y].Map(level => level * factor);
    });

    /// <summary>Keeps alpha, hidden pixels, and all outside the selection's bounds.</summary>
    public Picture Result(Func<int, int, Pixel> colour) =>
        new(picture.Width, picture.Height, (x, y) => picture[x, y].A == 0 || !mask.Surrounds(x, y) ? picture[x, y] : colour(x, y) with { A = picture[x, y].A });

    private IEnumerable<(double Value, long Weight)> Counted(Plane plane, Func<int, int, bool>? include = null) =>
        from y in Enumerable.Range(0, plane.Height)
        from x in Enumerable.Range(0, plane.Width)
        where picture[x, y].A * mask[x, y] > 0 && (include?.Invoke(x, y) ?? true)
        select (plane[x, y], (long)picture[x, y].A * mask[x, y]);
}
