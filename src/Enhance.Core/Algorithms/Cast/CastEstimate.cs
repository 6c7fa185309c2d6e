using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Engine;
using Enhance.Core.Statistics;
using static Enhance.Core.Algorithms.Judgement.Outputs;

namespace Enhance.Core.Algorithms.Cast;

/// <summary>The network's outputs for a photo's cast, read as training/looks/balance.py reads them.</summary>
/// <param name="Light">What takes the cast out.</param>
/// <param name="Below">The share of the range that Restore contrast then takes back from the dark end.</param>
/// <param name="Above">That from the light end.</param>
/// <param name="MoreColour">The share by which it strengthens colour.</param>
internal sealed record CastEstimate(Balance Light, float Below = 0, float Above = 0, float MoreColour = 0)
{
    /// <summary>Each guess at the light starts with this much trust, and an output moves that by the second number.</summary>
    private const float UsualTrust = 0.12f, TrustScale = 0.25f;

    // The bounds of a correction. Tints are logarithms.
    private const float HighFloor = 0.05f, MostOwnTint = 0.6f, MostBlackShare = 1.1f, LeastRange = 0.22f, MostOwnMiddle = 0.8f;
    private const float LeastRebuilt = -0.3f, MostRebuilt = 0.85f, MostColourStops = 0.6f, LeastFilled = 0.42f, MostRestoredColour = 0.4f;

    public static CastEstimate Of(Overview overview)
    {
        if (overview.IsEmpty || overview.Describe() is not { HasColour: > 0 } features) return new CastEstimate(Balance.None);

        Outputs outputs = Network.Shipped.Run(features);
        Balance light = LightOf(outputs, features);
        var straight = new Balance.Curves(light with { Middle = Vector3.Zero });
        Rgb Levelled(Vector3 end) => straight.Apply(new Rgb(All(end.X), All(end.Y), All(end.Z)) * All(features.White));
        Vector3 shares = features.Colourful * outputs.Three("cast.stretch", Sigmoid);
        float below = shares.X * Levelled(features.Low).Darkest[0], above = shares.Y * (1 - Levelled(features.High).Brightest[0]);
        float scale = Math.Min((1 - LeastFilled) / (below + above + Tiny), 1);
        return new CastEstimate(light, scale * below, scale * above, MostRestoredColour * shares.Z);
    }

    /// <summary>With a share of the contrast restored.</summary>
    public Balance Restoring(float share) => Light with
    {
        Black = Light.Black + share * Below * (Light.White - Light.Black),
        White = Light.White - share * Above * (Light.White - Light.Black),
        Colour = Light.Colour * (1 + share * MoreColour),
    };

    private static Balance LightOf(Outputs outputs, Features features)
    {
        Vector3 white = White(outputs, features);
        Vector3 blackShare = outputs.Three("cast.black", x => MostBlackShare * Sigmoid(outputs["cast.veil"] + x - 2));
        Vector3 rebuilt = outputs.Three("cast.rebuilt", x => float.Lerp(LeastRebuilt, MostRebuilt, Sigmoid(x - 1)));
        Vector3 darkest = features.White * Vector3.Max(Vector3.Lerp(features.Low, Balance.Donors(features.Low), rebuilt), Vector3.Zero);
        float share = features.HasColour;
        return new Balance
        {
            Rebuilt = share * rebuilt,
            Black = share * Vector3.Min(blackShare * darkest, white - new Vector3(LeastRange)),
            White = Vector3.Lerp(Vector3.One, white, share),
            Middle = share * MostOwnMiddle * AboutMean(outputs.Three("cast.middle", Bounded)),
            Colour = float.Exp2(share * MostColourStops * Bounded(outputs["cast.colour"])),
        };
    }

    private static Vector3 White(Outputs outputs, Features features)
    {
        Vector3[] guesses = [.. features.Tints, LightGuesses.From(features.High, HighFloor)];
        Vector3 tint = MostOwnTint * outputs.Three("cast.tint", Bounded);
        for (int i = 0; i < guesses.Length; i++) tint += (UsualTrust + TrustScale * outputs["cast.trust", i]) * guesses[i];

        // The gains leave the mean colour's luma as it was.
        Vector4 mean = Exp(guesses[0]), points = Exp(tint);
        points *= features.White * Thumbnail.Luma(mean / points) / Thumbnail.Luma(mean);
        return Vector3.Max(points.AsVector3(), new Vector3(LeastRange));
    }

    private static Vector4 Exp(Vector3 logs) => new(MathF.Exp(logs.X), MathF.Exp(logs.Y), MathF.Exp(logs.Z), 1);
}
