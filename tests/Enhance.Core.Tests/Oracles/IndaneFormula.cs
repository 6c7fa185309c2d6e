using static Enhance.Core.Tests.Formula;

namespace Enhance.Core.Tests;

internal static class IndaneFormula
{
    private static readonly string[] Scales = ["scale-small", "scale-medium", "scale-large"];

    public static Picture Enhance(WeightedImage image, Settings settings)
    {
        Plane i = image.Luma;
        (Func<double, double> curve, double p) = settings["automatic"] != 0 ? Aindane(image) : (Curve(1 - settings["lift"] / 100, 0.24, 0.5), settings["power"]);
        Plane[] surrounds = [.. Scales.Select(scale => settings[scale] / Math.Sqrt(2)).Select(sigma => image.Gauss(i, sigma, (int)Math.Ceiling(4 * sigma)))];
        return image.Scale((x, y) =>
        {
            double l = curve(i[x, y]), divisor = Math.Max(i[x, y], Tiny);
            double r = surrounds.Average(g => Math.Pow(l, Math.Pow(g[x, y] / divisor, p)));
            return settings["colour-factor"] * r / divisor;
        });
    }

    private static (Func<double, double> Curve, double P) Aindane(WeightedImage image)
    {
        Plane levels = image.LumaLevels;
        double z = Math.Clamp((image.Quantile(levels, 0.1m) - 50) / 100, 0, 1);
        double mean = image.Mean(levels)!.Value;
        double s = Math.Sqrt(image.Mean(levels.Each((x, y) => Math.Pow(levels[x, y] - mean, 2)))!.Value);
        return (Curve(z, 0.25, 0.4), Math.Clamp((27 - 2 * s) / 7, 1, 3));
    }

    private static Func<double, double> Curve(double z, double exponent, double pedestal) =>
        i => (Math.Pow(i, exponent + (1 - exponent) * z) + pedestal * (1 - i) * (1 - z) + Math.Pow(i, 2 - z)) / 2;
}
