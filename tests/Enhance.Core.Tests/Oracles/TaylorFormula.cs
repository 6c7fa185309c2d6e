using static Enhance.Core.Tests.Formula;

namespace Enhance.Core.Tests;

/// <summary>PNAE, and NNAE, which carries its expansion one term further.</summary>
internal static class TaylorFormula
{
    public static Picture Pnae(WeightedImage image, Settings settings)
    {
        Plane i = image.Luma;
        Plane m = image.Gauss(i, settings["sigma"], (int)settings["radius"]);
        return image.Scale((x, y) => Gain(i[x, y], m[x, y], 0, settings));
    }

    public static Picture Nnae(WeightedImage image, Settings settings)
    {
        (int radius, double sigma, double sigmaRange) = ((int)settings["radius"], settings["sigma"], settings["sigma-range"]);
        Plane i = image.Luma;
        Plane m = image.Bilateral(i, radius, sigma, sigmaRange);
        Plane v = image.WindowMean(i, radius, sigma, sigmaRange, (x, y, neighbour) => (neighbour - i[x, y]) * (neighbour - i[x, y]));
        return image.Scale((x, y) => Gain(i[x, y], m[x, y], v[x, y], settings));
    }

    private static double Gain(double i, double m, double v, Settings settings)
    {
        double p = settings["c1"] * (m + Eps) / (1 - m + Eps) + settings["c2"];
        double x = Math.Max(i, Tiny);
        double t = Math.Pow(x, p), slope = p * Math.Pow(x, p - 1), curvature = p * (p - 1) * Math.Pow(x, p - 2);
        double c = Math.Clamp(i / Math.Max(m, Tiny) * (t + slope * (i - m) + curvature * v / 2), 0, 1);
        return (c + Eps) / (i + Eps);
    }
}
