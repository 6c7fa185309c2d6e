using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Haze;

/// <summary>Gives a cleared picture its brightness back, and takes some of the veil's tint out of its light. It clips nothing.</summary>
/// <param name="Gain">For each channel, at least 1.</param>
/// <param name="Middle">The share by which all then grow. It fades towards white.</param>
internal readonly record struct Relighting(Vector3 Gain, float Middle)
{
    /// <summary>The gain gives way to a line of this slope, which ends a level short of white.</summary>
    private const float ShoulderSlope = 0.3f, ShoulderAtBlack = 1 - Rgb.PerLevel - ShoulderSlope;

    /// <summary>Halfway, the control gives back most of the room below white, or of what is lost below a usual mean.</summary>
    private const float WhiteRestored = 0.8f, UsualMean = 0.46f, RestoredBelowUsual = 0.75f;

    /// <summary>It then takes at most half of the bend, which would flatten near, white things.</summary>
    private const float UsualStage = 1.5f;

    /// <summary>A gain would bring out a fog's blotches and leave its ground murky, so it starts with this bend.</summary>
    private const float FogMiddle = 0.34f;

    /// <summary>The share of the tint that goes from the usual strength on, and the most gain that may take.</summary>
    private const float Neutralised = 0.8f, UsualStrength = 0.7f, MostTintGain = 1.2f;

    /// <summary>The lightest tones, short of this share of the cells, reach about this level before mid-tones are bent.</summary>
    private const float LightestShare = 0.01f, Lightest = 0.96f;

    /// <summary>More of a bend would round the level below white up to white.</summary>
    private const float MostMiddle = 0.45f, LeastMiddle = -0.9f, MostExtraGain = 2;

    /// <summary>A mean needs only every so many cells.</summary>
    private const int CellStep = 5;

    /// <param name="veil">The picture's haze.</param>
    /// <param name="cleared">Its cells without that.</param>
    /// <param name="strength">From -1 to 1.</param>
    /// <param name="restored">From 0 to 1.</param>
    public static Relighting For(Veil veil, Vector4[] cleared, float strength, float restored)
    {
        Vector4[] visible = Array.FindAll(cleared, cell => cell.W > 0);
        Array.Sort(Array.ConvertAll(visible, Thumbnail.Brightest), visible);
        Vector3 rooms = new Vector3(Lightest) / (visible[^(1 + (int)(LightestShare * visible.Length))].AsVector3() + new Vector3(Tiny));
        float acting = Soft.Ramp(strength, 0, UsualStrength);
        Vector3 neutral = Vector3.Min(Vector3.One / veil.SkyHue, new Vector3(MostTintGain));
        Vector3 tint = Vector3.Lerp(Vector3.One, neutral, Neutralised * veil.Coverage * acting);
        tint = Vector3.Min(tint, Vector3.Max(rooms, Vector3.One));
        float room = Math.Clamp(Thumbnail.Darkest(new Vector4(rooms / tint, 0)), 1, MostExtraGain);

        // A gain keeps the contrast that was won, so it comes first.
        float bent = FogMiddle * veil.Fog * acting * Math.Min(2 * restored, 1);
        Relighting At(float stage) => new(
            tint * float.Lerp(1, room, Soft.Ramp(stage, 0, 1)) * float.Lerp(1, MostExtraGain, Soft.Ramp(stage, 2, 3)),
            bent + (LeastMiddle - bent) * Soft.Ramp(stage, 0, -1) + (MostMiddle - bent) * Soft.Ramp(stage, 1, 2));
        float before = new Relighting(Vector3.One, 0).MeanLuma(veil.Cells), after = new Relighting(Vector3.One, 0).MeanLuma(cleared);
        float usual = Math.Max(At(WhiteRestored).MeanLuma(cleared), float.Lerp(after, UsualMean, RestoredBelowUsual));

        // Fog stays light, so the more there is of it, the more of the rest comes back too.
        usual = Math.Min(float.Lerp(usual, before, veil.Fog), At(UsualStage).MeanLuma(cleared));
        usual = Math.Clamp(usual, after, Math.Max(before, after));
        float goal = restored < 0.5f ? float.Lerp(after, usual, 2 * restored) : float.Lerp(usual, before, 2 * restored - 1);
        return At((float)Bisection.Solve(-1, 3, stage => At((float)stage).MeanLuma(cleared) - goal));
    }

    [MethodImpl(Inline)]
    public static Floats Apply(Floats value, float gain, float middle)
    {
        Floats raised = Max(value, Min(value * gain, MulAdd(value, ShoulderSlope, ShoulderAtBlack)));
        return MulAdd(NegMulAdd(raised, raised, raised), middle, raised);
    }

    [MethodImpl(HotLoop)]
    private float MeanLuma(Vector4[] cells)
    {
        Vector4 sum = default, gain = new(Gain, 1);
        for (int i = 0; i < cells.Length; i += CellStep)
        {
            Vector4 shoulder = cells[i] * ShoulderSlope + new Vector4(ShoulderAtBlack);
            Vector4 raised = Vector4.MaxNative(cells[i], Vector4.MinNative(cells[i] * gain, shoulder));
            sum += ((raised + (raised - raised * raised) * Middle) with { W = 1 }) * cells[i].W;
        }

        return Thumbnail.Luma(sum) / (sum.W + Tiny);
    }
}
