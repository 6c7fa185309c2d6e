using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The network's outputs, read as training/look.py reads them.</summary>
/// <param name="Doubt">The probability that the photo has a fault.</param>
/// <param name="Correction">The look that would put that fault right.</param>
internal sealed record Verdict(float Doubt, Look Correction)
{
    private const float Unsure = 0.2f, Sure = 0.85f;

    /// <summary>A ramp and not a switch, so that two similar photos get similar treatment.</summary>
    public float Strength => Soft.Ramp(Doubt, Unsure, Sure);

    public Look Look => ByEye(Correction).Scaled(Strength);

    public static Verdict NothingWrong { get; } = new(0, new Look());

    public static Verdict On(Thumbnail thumbnail) => thumbnail.OnlyShade() is { } shade ? OnPlain(shade) : On(new Features(thumbnail.Square(Features.Side)));

    public static Verdict On(Features features)
    {
        float[] outputs = Network.Run(features);
        float exposure = outputs[1] + 0.7f * features.StopsToMiddleGrey;

        // A cast is corrected only in proportion to the lift, and never in a grey photo.
        float colour = Soft.Ramp(exposure, 1, 3) * features.HasColour;
        Vector3 PerChannel(int first, float most) => colour * most * new Vector3(Bounded(outputs[first]), Bounded(outputs[first + 1]), Bounded(outputs[first + 2]));
        Vector3 cast = PerChannel(10, 0.12f);

        return new Verdict(Sigmoid(outputs[0]), new Look
        {
            White = features.White,
            Exposure = exposure,
            Shadows = 0.75f * Sigmoid(outputs[2] - 1),
            Highlights = 0.6f * Sigmoid(outputs[3] - 1),
            Saturation = 0.8f * Bounded(outputs[4]),

            // Left free, these two make skin pale in a deep lift and leave the shadows their cast.
            ColourRollOff = Sigmoid(outputs[5]) * (1 - 0.28f * Math.Clamp(exposure, 0, 3)),
            ColourLoss = 0.82f + 0.13f * Sigmoid(outputs[6]),
            Black = PerChannel(7, 3f / 255),
            Cast = cast - new Vector3((cast.X + cast.Y + cast.Z) / 3),
            Curve = Curve(outputs.AsSpan(13)),
        });
    }

    /// <summary>In a deep lift the least error leaves faces pale and shadows tinted, so light tones keep more colour and the darkest less.</summary>
    private static Look ByEye(Look look)
    {
        float depth = Soft.Ramp(look.Exposure, 2, 3.5f);
        return look with { ColourRollOff = look.ColourRollOff * (1 - depth), ColourLoss = float.Lerp(look.ColourLoss, 0.9f, depth) };
    }

    /// <summary>In one flat shade the network would judge only the outline. Whoever selects a dark patch wants it lighter; black stays black.</summary>
    private static Verdict OnPlain(float shade) => new(Soft.Ramp(255 * shade, 110, 40) * Soft.Ramp(255 * shade, 2, 14), new Look { Exposure = 1.5f });

    /// <summary>Slopes are bounded above zero, so the curve always rises. It leaves middle grey to the exposure.</summary>
    private static float[] Curve(ReadOnlySpan<float> slopes)
    {
        float[] gains = new float[Look.Knots];
        for (int knot = 1; knot < gains.Length; knot++) gains[knot] = gains[knot - 1] + Look.KnotSpacing * (float.Exp2(1.3f * Bounded(slopes[knot - 1])) - 1);
        float middle = gains[Look.Knots / 2];
        return Array.ConvertAll(gains, gain => gain - middle);
    }

    private static float Sigmoid(float x) => 1 / (1 + MathF.Exp(-x));

    private static float Bounded(float x) => MathF.Tanh(x / 2);
}
