using Enhance.Core.Algorithms.Judgement;

namespace Enhance.Core.Algorithms.Looks;

/// <summary>Knots from black to white, closest where the picture has its tones. It must stay the same as training/looks/tones.py.</summary>
internal readonly unsafe struct ToneScale
{
    public const int Knots = ToneGrid.Knots;

    /// <summary>The knots are evenly spaced in the picture with this much of its exposure mended, and this gain more.</summary>
    private const float MendedShare = 0.7f, ShadowBias = 1.4f, MostGain = 16;

    private readonly float gain, atBlack, perTone;

    /// <param name="key">The picture's typical luma.</param>
    public ToneScale(float key)
    {
        gain = Math.Min(ShadowBias * float.Exp2(-MendedShare * Tone.Stops(key)), MostGain);
        (atBlack, perTone) = (2 / (ToneGrid.LastKnot * gain), (gain - 1) / (ToneGrid.LastKnot * gain));
    }

    /// <summary>A knot's tone in that mended picture.</summary>
    public static float StopsAt(int knot) => Tone.Stops((float)knot / ToneGrid.LastKnot);

    /// <summary>How fast the logarithm of the odds rises at a knot. A gain that fell faster would turn the tones round.</summary>
    public static float RiseAt(int knot) => (float)ToneGrid.LastKnot / (knot * (ToneGrid.LastKnot - knot));

    /// <summary>Reads a table that has a value for each knot, at positions between them.</summary>
    [MethodImpl(Inline)]
    public static Floats Between(float* values, Floats position)
    {
        Ints below = Truncate(Min(position, Knots - 2));
        return Lerp(Shuffles.Pick(values, below), Shuffles.Pick(values, below + 1), position - ToFloats(below));
    }

    public float GreyAt(int knot) => Math.Min(Tone.Expose((float)knot / ToneGrid.LastKnot, 1 / gain), 1);

    /// <summary>In knots. A tone is halfway from luma to the brightest channel, so that a deep blue does not pass for shadow.</summary>
    [MethodImpl(Inline)]
    public Floats Position(Floats luma, Floats brightest)
    {
        Floats twice = luma + brightest;
        return twice / MulAdd(twice, perTone, atBlack);
    }
}
