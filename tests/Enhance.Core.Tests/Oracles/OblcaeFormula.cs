using static Enhance.Core.Tests.Formula;

namespace Enhance.Core.Tests;

internal static class OblcaeFormula
{
    public static Picture Enhance(WeightedImage image, Settings settings)
    {
        Plane v = image.Map(pixel => (pixel.R + pixel.G + pixel.B) / 765.0);
        Plane u = Brighten(image, v, settings);
        int radius = (int)settings["radius"];
        Plane m = image.Gauss(u, radius / 2.0, radius);
        Plane squares = image.Gauss(u.Each((x, y) => u[x, y] * u[x, y]), radius / 2.0, radius);
        return image.Scale((x, y) =>
        {
            double s = Math.Max(squares[x, y] - m[x, y] * m[x, y], 0);
            double k = 1 + settings["contrast"] * s / (s + 0.02 * 0.02) * 0.1 * 0.1 / (s + 0.1 * 0.1);
            return Math.Clamp(m[x, y] + k * (u[x, y] - m[x, y]), 0, 1) / Math.Max(v[x, y], Tiny);
        });
    }

    private static Plane Brighten(WeightedImage image, Plane u, Settings settings)
    {
        Plane levels = image.Map(pixel => (pixel.R + pixel.G + pixel.B + 1) / 3);
        double l = image.Quantile(levels, 0.3m);
        for (int pass = 1; ; pass++)
        {
            double a = Math.Floor(l + 0.5) switch { <= 60 => Math.PI / 2, <= 180 => 1.4, _ => 1.2 };
            double F(double x) => 1 - Math.Pow(1 - Math.Sin(a * x), 2);

            u = u.Each((x, y) => F(u[x, y]));
            levels = levels.Each((x, y) => 255 * F(levels[x, y] / 255));
            l = 255 * F(l / 255);
            if (settings["automatic"] != 0 ? pass == 4 || image.Mean(levels) > 60 : pass == settings["passes"]) return u;
        }
    }
}
