namespace Enhance.Core.Pixels;

/// <summary>How one channel's stored values stand for light. It rises from 0 to 1 over 0 to 1.</summary>
internal sealed class ToneCurve
{
    /// <summary>
    /// Below this light, a tenth of an sRGB level, the curve is taken to be straight.
    /// A plain gamma is flat at black, so its inverse would be too steep to tabulate.
    /// </summary>
    private const double ToeLight = 1.0 / (1 << 15);

    private const int Samples = 256;

    private readonly Func<double, double> stated;
    private readonly double black, range, toe;

    private ToneCurve(Func<double, double> stated)
    {
        (this.stated, black, range) = (stated, stated(0), stated(1) - stated(0));
        toe = Solve(ToeLight);
    }

    public static ToneCurve Srgb { get; } = new(x => x <= 0.04045 ? x / 12.92 : Math.Pow((x + 0.055) / 1.055, 2.4));

    /// <summary>
    /// Null unless the function rises. Its ends become black and white, as under black point compensation.
    /// </summary>
    public static ToneCurve? From(Func<double, double> toLight)
    {
        const double wobble = 0.002;
        double highest = toLight(0);
        for (int i = 1; i <= Samples; i++)
        {
            double light = toLight((double)i / Samples);
            if (!(light >= highest - wobble)) return null;
            highest = Math.Max(highest, light);
        }

        if (toLight(1) - toLight(0) is not (> 0.25 and < 4)) return null;
        var curve = new ToneCurve(toLight);
        return curve.ToLight(0.5) is > 0.0005 and < 0.95 ? curve : null;
    }

    public static ToneCurve? FromGamma(double gamma) => From(x => Math.Pow(x, gamma));

    public double ToLight(double stored) => stored < toe ? stored / toe * ToeLight : Scaled(stored);

    public double ToStored(double light) => light < ToeLight ? light / ToeLight * toe : light >= 1 ? 1 : Solve(light);

    /// <summary>Whether it is sRGB's curve, allowing for the smallest profiles, which draw that with twenty points.</summary>
    public bool IsSrgb()
    {
        const double slack = 2.5 / 255;
        for (int i = 1; i < Samples; i++)
        {
            double stored = (double)i / Samples, light = ToLight(stored);
            if (light < Srgb.ToLight(stored - slack) || light > Srgb.ToLight(stored + slack)) return false;
        }

        return true;
    }

    private double Scaled(double stored) => (stated(stored) - black) / range;

    private double Solve(double light)
    {
        double low = 0, high = 1;
        for (int step = 0; step < 36; step++)
        {
            double middle = (low + high) / 2;
            if (Scaled(middle) < light) low = middle;
            else high = middle;
        }

        return high;
    }
}
