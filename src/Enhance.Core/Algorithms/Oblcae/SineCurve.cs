using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Oblcae;

/// <summary>OBLCAE's global curve f(x) = 1 - (1 - sin(a x))^2 (eq. 7, as its text describes it), applied one to four times.</summary>
internal sealed class SineCurve
{
    public const int MaxPasses = 4;

    private const int DarkLevel = 60, BrightLevel = 180;

    private readonly List<double> steepness = [];

    /// <summary>With no number of passes given, it repeats until the mean is no longer dark.</summary>
    public SineCurve(Histogram average, int? passes)
    {
        double shadows = average.Quantile(0.3) / 255.0;
        do
        {
            double level = Math.Floor(255 * Map(shadows) + 0.5);
            steepness.Add(level <= DarkLevel ? Math.PI / 2 : level <= BrightLevel ? 1.4 : 1.2);
        }
        while (steepness.Count < (passes ?? MaxPasses) && (passes is not null || 255 * average.MeanOf(level => Map(level / 255.0)) <= DarkLevel));
    }

    public double Map(double x)
    {
        foreach (double a in steepness) x = Math.Sin(a * x) * (2 - Math.Sin(a * x));
        return x;
    }

    /// <summary>The curve applied to each pixel's channel average.</summary>
    public Plane Map(Block block, int margin)
    {
        Plane mapped = block.NewPlane();
        block.Run(new FirstPassKernel((float)steepness[0], block.Colours, mapped), margin);
        for (int pass = 1; pass < steepness.Count; pass++) block.Run(new NextPassKernel((float)steepness[pass], mapped), margin);
        return mapped;
    }

    [MethodImpl(Inline)]
    private static Floats Curve(Floats x, float a)
    {
        Floats sine = Sin(x * a);
        return sine * (All(2) - sine);
    }

    private readonly struct FirstPassKernel(float a, ColourSource colours, Plane mapped) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i) => mapped[i] = Curve(colours.Average(i), a);
    }

    private readonly struct NextPassKernel(float a, Plane mapped) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i) => mapped[i] = Curve(mapped[i], a);
    }
}
