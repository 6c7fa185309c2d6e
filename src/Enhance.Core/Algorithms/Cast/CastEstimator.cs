using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Statistics;
using static Enhance.Core.Algorithms.Judgement.Outputs;

namespace Enhance.Core.Algorithms.Cast;

/// <summary>Asks the network for a photo's cast, and reads its outputs as training/cast/look.py reads them.</summary>
internal static class CastEstimator
{
    /// <summary>Each guess at the light starts with this much trust, and an output moves that by the second number.</summary>
    private const float UsualTrust = 0.12f, TrustScale = 0.25f;

    // The bounds of a correction. Tints and gains are logarithms.
    private const float HighFloor = 0.05f, MostOwnTint = 0.6f, MostWhiteGain = 0.6f, MostBlackShare = 1.1f;
    private const float MostOwnMiddle = 0.8f, LeastRebuilt = -0.3f, MostRebuilt = 0.85f;
    private const float LeastColour = 0.8f, MostColour = 1.8f, UsualColour = -1.4f;

    /// <summary>The share of the unused range that is taken back grows with the most that a channel is rebuilt.</summary>
    private const float RebuiltFrom = 0.3f, RebuiltTo = 0.6f, FilledIfRebuilt = 0.65f, Lightest = 0.97f, LeastFilled = 0.55f;

    /// <summary>It also grows with the colour that middle grey gets, except in a picture so light that it is meant to be pale.</summary>
    private const float CastFrom = 0.04f, CastTo = 0.16f, FilledIfCast = 0.85f, UsualKey = 0.5f, HighKey = 0.7f;

    /// <summary>A picture whose black lies this high was faded, and the network has stretched it already.</summary>
    private const float UsualBlack = 0.08f, FadedBlack = 0.2f;

    private static readonly Network Network = new("CastWeights.bin", channels: [16, 32, 48], hidden: [256, 128], outputCount: 20);

    public static Balance Estimate(Overview overview)
    {
        if (overview.IsEmpty) return Balance.None;
        Features features = overview.Describe();
        if (features.HasColour == 0) return Balance.None;

        var outputs = new Outputs(Network.Run(features));
        Vector3 white = White(outputs, features);
        float veil = outputs.Next(), share = features.HasColour;
        Vector3 blackShare = outputs.Three(x => MostBlackShare * Sigmoid(veil + x - 1));
        Vector3 middle = MostOwnMiddle * outputs.Three(Bounded);
        Vector3 rebuilt = outputs.Three(x => float.Lerp(LeastRebuilt, MostRebuilt, Sigmoid(x - 1)));
        Vector3 darkest = features.White * Vector3.Max(Vector3.Lerp(features.Low, Balance.Donors(features.Low), rebuilt), Vector3.Zero);
        var balance = new Balance
        {
            Rebuilt = share * rebuilt,
            Black = share * Vector3.Min(blackShare * darkest, white - new Vector3(Balance.LeastRange)),
            White = Vector3.Lerp(Vector3.One, white, share),
            Middle = share * (middle - new Vector3((middle.X + middle.Y + middle.Z) / 3)),
            Colour = float.Lerp(1, float.Lerp(LeastColour, MostColour, Sigmoid(outputs.Next() + UsualColour)), share),
        };
        return FillingTheRange(balance, features).KeepingBrightness(overview.Cells);
    }

    /// <summary>A photo that had a strong cast, or had lost a channel, comes out flat, so it is stretched.</summary>
    private static Balance FillingTheRange(Balance balance, Features features)
    {
        var straight = new Balance.Curves(balance with { Middle = Vector3.Zero });
        Rgb Levelled(Vector3 end) => straight.Apply(new Rgb(All(end.X), All(end.Y), All(end.Z)) * All(features.White));
        float tint = balance.Levels.OfGrey(0.5f).Chroma;
        float cast = Soft.Ramp(tint, CastFrom, CastTo) * Soft.Ramp(features.Key, HighKey, UsualKey);
        cast *= Soft.Ramp(Largest(balance.Black), FadedBlack, UsualBlack);
        float share = Math.Max(FilledIfRebuilt * Soft.Ramp(Largest(balance.Rebuilt), RebuiltFrom, RebuiltTo), FilledIfCast * cast);
        float below = share * Levelled(features.Low).Darkest[0];
        float above = share * Math.Max(1 - Levelled(features.High).Brightest[0] / Lightest, 0);
        Vector3 span = (balance.White - balance.Black) * Math.Min((1 - LeastFilled) / (below + above + Tiny), 1);
        return balance with { Black = balance.Black + below * span, White = balance.White - above * span };
    }

    private static Vector3 White(Outputs outputs, Features features)
    {
        Vector3 tint = Vector3.Zero;
        foreach (Vector3 guess in features.Tints.Append(LightGuesses.From(features.High, HighFloor)))
            tint += (UsualTrust + TrustScale * outputs.Next()) * guess;
        tint += MostOwnTint * outputs.Three(Bounded);
        float room = Math.Min(-MathF.Log(Math.Max(Largest(features.High), Rgb.PerLevel)), MostWhiteGain);
        float gain = Sigmoid(outputs.Next() - 2) * room;

        // The gains leave the mean colour's luma as it was.
        Vector4 mean = Exp(features.Tints[0]), points = Exp(tint);
        points *= features.White * MathF.Exp(-gain) * Thumbnail.Luma(mean / points) / Thumbnail.Luma(mean);
        return Vector3.Max(points.AsVector3(), new Vector3(Balance.LeastRange));
    }

    private static Vector4 Exp(Vector3 logs) => new(MathF.Exp(logs.X), MathF.Exp(logs.Y), MathF.Exp(logs.Z), 1);
}
