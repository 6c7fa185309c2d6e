using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>
/// How bright Auto Enhance would make a photo, for methods that only multiply each pixel by a gain. It is measured on the brightest
/// channel: under a red or blue lamp luma is low, and lifting it to a usual level would drive that channel flat against white.
/// </summary>
internal sealed class BrightnessGoal
{
    private const int Bins = 128;

    /// <summary>For cells of about one luma: their weight, and the weighted sums of their luma and their brightest channel.</summary>
    private readonly Vector3[] bins = new Vector3[Bins + 1];
    private readonly double wanted;

    [MethodImpl(HotLoop)]
    public BrightnessGoal(Assessment assessment)
    {
        var byBrightest = new Vector2[Bins + 1];
        foreach (Vector4 cell in assessment.Overview.Cells)
        {
            float luma = Thumbnail.Luma(cell), brightest = Thumbnail.Brightest(cell);
            bins[Bin(luma)] += new Vector3(1, luma, brightest) * cell.W;
            byBrightest[Bin(brightest)] += new Vector2(1, brightest) * cell.W;
        }

        Look look = assessment.Verdict.Look;
        foreach (Vector2 bin in byBrightest) wanted += bin.X > 0 ? bin.X * look.MapGrey(bin.Y / bin.X) : 0;
    }

    /// <summary>Positive if these gains leave the photo darker than it should be.</summary>
    /// <param name="gainOfLuma">The gain that a pixel of each luma gets.</param>
    public double Shortfall(Func<float, float> gainOfLuma)
    {
        double reached = 0;
        foreach (Vector3 bin in bins) reached += bin.X > 0 ? bin.Z * gainOfLuma(bin.Y / bin.X) : 0;
        return wanted - reached;
    }

    /// <summary>Bins widen with the level, because a very dark photo spans only a few.</summary>
    private static int Bin(float value) => (int)(Bins * MathF.Sqrt(value));
}
