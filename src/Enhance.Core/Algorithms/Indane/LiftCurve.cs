namespace Enhance.Core.Algorithms.Indane;

/// <summary>L = (I^toe + floor (1 - I) + I^shoulder) / 2.</summary>
internal readonly struct LiftCurve(float toe, float floor, float shoulder)
{
    /// <summary>The paper's curve at a lift of 1, and no change at 0.</summary>
    public static LiftCurve Indane(float lift) => new(1 - 0.76f * lift, 0.5f * lift, 1 + lift);

    public static LiftCurve Aindane(float z) => new(0.75f * z + 0.25f, 0.4f * (1 - z), 2 - z);

    [MethodImpl(Inline)]
    public Floats Map(Floats luma)
    {
        Floats log = Log2(luma);
        return MulAdd(One - luma, floor, Exp2(log * toe) + Exp2(log * shoulder)) * 0.5f;
    }
}
