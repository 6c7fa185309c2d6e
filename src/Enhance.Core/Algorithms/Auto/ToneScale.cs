using Enhance.Core.Algorithms.Judgement;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>Knots at even steps in stops, from the source's black to its white. It must stay the same as training/relief.py.</summary>
internal readonly struct ToneScale
{
    public const int Knots = Shuffles.TableLength;

    /// <summary>The foot keeps the scale finite at black. A dark picture needs it to reach further down.</summary>
    private const float LeastFoot = 1 / 1024f, FootPerKey = 1 / 12f;

    private const float Top = 1 + Tone.Softness;

    private readonly float twiceFoot, first, perStop, atMiddle;

    /// <param name="key">The picture's typical luma.</param>
    public ToneScale(float key)
    {
        float foot = Math.Clamp(key * FootPerKey, LeastFoot, Tone.Softness);
        (twiceFoot, first) = (2 * foot, MathF.Log2(foot / Top));
        Spacing = (MathF.Log2((1 + foot) / Tone.Softness) - first) / (Knots - 1);
        (perStop, atMiddle) = (1 / Spacing, -first / Spacing);
    }

    /// <summary>In stops.</summary>
    public float Spacing { get; }

    public float GreyAt(int knot)
    {
        float odds = float.Exp2(first + Spacing * knot);
        return Math.Clamp((odds * Top - twiceFoot / 2) / (1 + odds), 0, 1);
    }

    /// <summary>In knots. A tone is halfway from luma to the brightest channel, so that a deep blue does not pass for shadow.</summary>
    [MethodImpl(Inline)]
    public Floats Position(Floats luma, Floats brightest)
    {
        Floats twice = luma + brightest;
        return Clamp(MulAdd(Log2((twice + twiceFoot) / (2 * Top - twice)), perStop, atMiddle), Floats.Zero, All(Knots - 1.001f));
    }
}
