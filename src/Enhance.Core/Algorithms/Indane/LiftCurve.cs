namespace Enhance.Core.Algorithms.Indane;

/// <summary>L = (I^toe + floor (1 - I) + I^shoulder) / 2.</summary>
internal readonly struct LiftCurve(float toe, float floor, float shoulder)
{
    /// <summary>AINDANE's curve for any dark photo, whose powers need no logarithm.</summary>
    private readonly bool isDarkest = toe == 0.25f && shoulder == 2;

    /// <summary>The paper's curve at a lift of 1, and no change at 0.</summary>
    public static LiftCurve Indane(float lift) => new(1 - 0.76f * lift, 0.5f * lift, 1 + lift);

    public static LiftCurve Aindane(float z) => new(0.75f * z + 0.25f, 0.4f * (1 - z), 2 - z);

    [MethodImpl(Inline)]
    public Floats Map(Floats luma)
    {
        Floats powers;
        if (isDarkest)
        {
            powers = MulAdd(luma, luma, RoughSqrt(RoughSqrt(luma)));
        }
        else
        {
            Floats log = Log2(luma);
            powers = Exp2(log * toe) + Exp2(log * shoulder);
        }

        return MulAdd(1 - luma, floor, powers) * 0.5f;
    }
}
