using System.Numerics;

namespace Enhance.Quality;

/// <summary>By Sharma, Wu and Dalal, "The CIEDE2000 Color-Difference Formula".</summary>
internal static class Ciede2000
{
    /// <summary>Between two CIELAB colours.</summary>
    public static double Between(Vector3 first, Vector3 second)
    {
        double widening = 1.5 - 0.5 * Vividness((double.Hypot(first.Y, first.Z) + double.Hypot(second.Y, second.Z)) / 2);
        (double Chroma, double Hue) Polar(Vector3 lab) =>
            (double.Hypot(widening * lab.Y, lab.Z), (double.RadiansToDegrees(Math.Atan2(lab.Z, widening * lab.Y)) + 360) % 360);
        ((double chroma1, double hue1), (double chroma2, double hue2)) = (Polar(first), Polar(second));

        double turn = Math.IEEERemainder(hue2 - hue1, 360), hue = (hue1 + turn / 2 + 360) % 360, chroma = (chroma1 + chroma2) / 2;
        double offMiddle = Math.Pow((first.X + second.X) / 2 - 50, 2);
        double hueWeight = 1 - 0.17 * Cos(hue - 30) + 0.24 * Cos(2 * hue) + 0.32 * Cos(3 * hue + 6) - 0.2 * Cos(4 * hue - 63);
        double inLightness = (second.X - first.X) / (1 + 0.015 * offMiddle / Math.Sqrt(20 + offMiddle));
        double inChroma = (chroma2 - chroma1) / (1 + 0.045 * chroma);
        double inHue = 2 * Math.Sqrt(chroma1 * chroma2) * Cos(turn / 2 - 90) / (1 + 0.015 * chroma * hueWeight);
        double rotation = -2 * Vividness(chroma) * Cos(60 * Math.Exp(-Math.Pow((hue - 275) / 25, 2)) - 90);
        return Math.Sqrt(inLightness * inLightness + inChroma * inChroma + inHue * inHue + rotation * inChroma * inHue);
    }

    private static double Vividness(double chroma) => Math.Sqrt(1 / (1 + Math.Pow(25 / chroma, 7)));

    private static double Cos(double degrees) => double.CosPi(degrees / 180);
}
