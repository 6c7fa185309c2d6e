namespace Enhance.Core.Algorithms.Snrf;

/// <summary>SNRF's curve: it raises luma Y below a local threshold T and lowers it above, then stretches the result from Black to White.</summary>
internal readonly record struct TwoSidedCurve(float Median, float MeanLow = 0, float MeanHigh = 1, float Black = 0, float White = 1)
{
    /// <summary>T = (1 - median) / (1 + exp(10 (A - 0.7))).</summary>
    [MethodImpl(Inline)]
    public Floats Threshold(Floats a) => All(1 - Median) / (One + Exp2((a - All(0.7f)) * 14.42695f));

    /// <summary>S. The upper side is the lower one turned about white, so one expression serves both.</summary>
    [MethodImpl(Inline)]
    public Floats Map(Floats y, Floats a)
    {
        Floats t = Threshold(a);
        Ints low = LessOrEqual(y, t);
        Floats h = Max(Select(low, a + All(0.5f * MeanLow), a * (2 * (1 - MeanHigh))), Tiny);
        Floats x = Select(low, y, Max(One - y, 0f));
        Floats s = x * (Select(low, t, One - t) + h) / (x + h);
        return Select(low, s, One - s);
    }

    [MethodImpl(Inline)]
    public Floats Stretch(Floats s) => Clamp01((s - All(Black)) * (1 / (White - Black)));
}
