namespace Enhance.Core.Statistics;

internal static class Bisection
{
    /// <summary>Where a rising function crosses zero, or the nearer end of the range if it does not.</summary>
    public static double Solve(double low, double high, Func<double, double> rising)
    {
        for (int step = 0; step < 16; step++)
        {
            double middle = (low + high) / 2;
            if (rising(middle) < 0) low = middle;
            else high = middle;
        }

        return (low + high) / 2;
    }
}
