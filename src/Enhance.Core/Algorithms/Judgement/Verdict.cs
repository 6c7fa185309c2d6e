using Enhance.Core.Engine;
using Enhance.Core.Statistics;
using static Enhance.Core.Algorithms.Judgement.Outputs;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The network's outputs, read as training/looks/look.py reads them.</summary>
/// <param name="Photo">The probability that the picture is a photo, and not a drawing, a chart or a screenshot.</param>
/// <param name="Correction">The look that it gets if it is one.</param>
/// <param name="Lumas">The means of its <see cref="TonalBands"/>.</param>
internal sealed record Verdict(float Photo, Look Correction, float[] Lumas)
{
    /// <summary>The evidence is the odds of a photo, times the levels by which its look would change it, up to a most.</summary>
    private const float SurelyDrawn = 16, SurelyPhoto = 40, MostChange = 30;

    /// <summary>The exposure starts from this share of the stops that a dark picture lacks, beyond the first.</summary>
    private const float DarkShare = 0.7f;

    /// <summary>A look that pulls this knot down by these stops takes burnt highlights to white first, or they would turn grey.</summary>
    private const int HighlightKnot = 8;

    private const float FullPull = 0.4f;

    // The bounds of a look. Slopes and gains are logarithms.
    private const float SteepestStops = 1.6f, BlackTint = 0.4f, BlackError = 3 * Rgb.PerLevel, LeastRange = 0.3f;
    private const float MostWhiteGain = 0.6f, MostTintShare = 0.6f, MostOwnTint = 0.4f, MostMiddle = 0.5f, MostRebuilt = 0.65f;
    private const float MostDetail = 0.65f, MostColourStops = 1.3f, MostWarmRestraint = 0.75f;

    /// <summary>
    /// 0 for a drawing and 1 for a photo, by a ramp, so that two similar pictures get similar treatment.
    /// The look has also learnt to leave drawings alone, so its size is a second opinion.
    /// </summary>
    public float Strength { get; } = Soft.Ramp(
        Photo / (1 - Photo + Tiny) * Math.Min(TonalBands.Mean(Lumas, Correction.ChangeOfGrey) / Rgb.PerLevel, MostChange),
        SurelyDrawn, SurelyPhoto);

    public Look Look => Correction.Scaled(Strength);

    public static Verdict On(Features features)
    {
        Outputs outputs = Network.Shipped.Run(features);
        float exposure = outputs["exposure"] + DarkShare * Math.Max(features.StopsToMiddleGrey - 1, 0);
        float[] curve = Curve(outputs);
        Vector3 white = White(outputs, features);
        return new Verdict(Sigmoid(outputs["photo"]), new Look
        {
            Burnt = float.Lerp(1, features.White, Soft.Ramp(exposure + curve[HighlightKnot], 0, -FullPull)),
            Rebuilt = features.HasColour * outputs.Three("rebuilt", x => MostRebuilt * Sigmoid(2 * x - 3.5f)),
            Black = Vector3.Min(Black(outputs, features), white - new Vector3(LeastRange)),
            White = white,
            Middle = features.HasColour * MostMiddle * AboutMean(outputs.Three("middle", Bounded)),
            Exposure = exposure,
            Curve = curve,
            Detail = outputs.Three("detail", x => MostDetail * Sigmoid(x - 1)),
            Colour = outputs.Three("colour", x => float.Exp2(MostColourStops * Bounded(x))),
            WarmRestraint = MostWarmRestraint * Bounded(outputs["warm"]),
            Toe = Look.UsualToe * float.Exp2(Bounded(outputs["toe"])),
            RoomShare = float.Lerp(Look.LeastRoomShare, Look.MostRoomShare, Sigmoid(outputs["room"])),
        }, features.Lumas);
    }

    /// <summary>Slopes are bounded above zero, so the curve always rises. It leaves middle grey to the exposure.</summary>
    private static float[] Curve(Outputs outputs)
    {
        float[] gains = new float[Look.Knots];
        for (int knot = 1; knot < gains.Length; knot++)
            gains[knot] = gains[knot - 1] + Look.KnotSpacing * (float.Exp2(SteepestStops * Bounded(outputs["slopes", knot - 1])) - 1);
        float middle = gains[Look.Knots / 2];
        return Array.ConvertAll(gains, gain => gain - middle);
    }

    /// <summary>Shares of the darkest tones, so that they cannot swallow much.</summary>
    private static Vector3 Black(Outputs outputs, Features features)
    {
        float common = Math.Min(Math.Min(features.Low.X, features.Low.Y), features.Low.Z), veil = Sigmoid(outputs["veil"]) * common;
        Vector3 own = Sigmoid(outputs["veil", 1] - 1) * (features.Low - new Vector3(common));
        own += outputs.Three("black", x => BlackTint * common * Bounded(x) + BlackError * Sigmoid(x - 2));
        return Vector3.Max(new Vector3(veil) + features.HasColour * own, Vector3.Zero);
    }

    /// <summary>White balance only raises channels, so that what has burnt out stays white.</summary>
    private static Vector3 White(Outputs outputs, Features features)
    {
        float room = -MathF.Log(Math.Max(Largest(features.High), Rgb.PerLevel));
        float gain = Sigmoid(outputs["gain"]) * Math.Min(room, MostWhiteGain);
        Vector3 tint = Vector3.Zero;
        for (int i = 0; i < features.Tints.Length; i++) tint += MostTintShare * Sigmoid(outputs["trust", i] - 2) * features.Tints[i];
        tint = features.HasColour * (tint + MostOwnTint * outputs.Three("tint", Bounded));
        float Point(float own) => Math.Max(MathF.Exp(own - Largest(tint) - gain), LeastRange);
        return new Vector3(Point(tint.X), Point(tint.Y), Point(tint.Z));
    }
}
