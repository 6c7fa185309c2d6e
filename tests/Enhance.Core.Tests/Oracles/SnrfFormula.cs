using static Enhance.Core.Tests.Formula;

namespace Enhance.Core.Tests;

internal static class SnrfFormula
{
    private const double Unweighted = double.PositiveInfinity;

    public static Picture Enhance(WeightedImage image, Settings settings)
    {
        Plane luma = image.Luma;
        Plane s = Stretch(image, TwoSidedCurve(image, luma, Adaptation(image, luma, settings["sigma"])));
        Plane Channel(Func<Pixel, double> level)
        {
            Plane c = image.Map(pixel => level(pixel) / 255);
            Plane c1 = c.Each((x, y) => Math.Clamp(c[x, y] * Math.Pow((s[x, y] + Tiny) / (luma[x, y] + Tiny), 1 - Math.Sqrt(c[x, y])), 0, 1));
            Plane f = image.Bilateral(c1, Radius(settings["bilateral-sigma"]), settings["bilateral-sigma"], settings["sigma-range"]);
            return c1.Each((x, y) => 255 * Contrast(c1[x, y], f[x, y], settings["power"]));
        }

        (Plane red, Plane green, Plane blue) = (Channel(pixel => pixel.R), Channel(pixel => pixel.G), Channel(pixel => pixel.B));
        return image.Result((x, y) => Pixel.Rgb(red[x, y], green[x, y], blue[x, y]));
    }

    private static int Radius(double sigma) => (int)Math.Ceiling(2 * sigma);

    private static Plane Adaptation(WeightedImage image, Plane luma, double sigma)
    {
        Plane b = image.WindowMean(luma, 1, Unweighted, Unweighted, (_, _, neighbour) => 255 * neighbour);
        Plane j = b.Each((x, y) => (b[x, y] <= 127 ? 17 * (1 - Math.Sqrt(b[x, y] / 127)) + 3 : 3 * (b[x, y] - 127) / 128 + 3) / 255);
        return image.WindowMean(luma, Radius(sigma), sigma, Unweighted, (x, y, neighbour) => Math.Clamp(neighbour, luma[x, y] - j[x, y], luma[x, y] + j[x, y]));
    }

    private static Plane TwoSidedCurve(WeightedImage image, Plane luma, Plane a)
    {
        double median = image.Quantile(image.LumaLevels, 0.5m);
        Plane thresholds = a.Each((x, y) => (1 - median / 255) / (1 + Math.Exp(10 * (a[x, y] - 0.7))));
        double mLow = image.Mean(luma, (x, y) => luma[x, y] <= thresholds[x, y]) ?? 0;
        double mHigh = image.Mean(luma, (x, y) => luma[x, y] > thresholds[x, y]) ?? 1;
        return luma.Each((column, row) =>
        {
            (double y, double t) = (luma[column, row], thresholds[column, row]);
            double hl = Math.Max(a[column, row] + 0.5 * mLow, Tiny), hh = Math.Max(2 * a[column, row] * (1 - mHigh), Tiny);
            return y <= t ? y * (t + hl) / (y + hl) : 1 - (1 - y) * (1 - t + hh) / (1 - y + hh);
        });
    }

    private static Plane Stretch(WeightedImage image, Plane s)
    {
        Plane levels = s.Each((x, y) => Math.Floor(1023 * s[x, y] + 0.5));
        double lo = image.Quantile(levels, 0.001m) / 1023, hi = image.Quantile(levels, 0.999m) / 1023;
        if (hi - lo < 0.25)
        {
            lo = 0.75 * lo / (1 - (hi - lo));
            hi = lo + 0.25;
        }

        return s.Each((x, y) => Math.Clamp((s[x, y] - lo) / (hi - lo), 0, 1));
    }

    private static double Contrast(double c1, double f, double power) => c1 <= f
        ? Math.Pow(c1, Math.Pow((f + Tiny) / (c1 + Tiny), power))
        : 1 - Math.Pow(1 - c1, Math.Pow((1 - f + Tiny) / (1 - c1 + Tiny), power));
}
