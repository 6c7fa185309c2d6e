namespace Enhance.Benchmarks;

/// <summary>What a timed run was seen to do, and whether that is the work its time is meant to stand for.</summary>
internal readonly record struct Evidence(string Seen, bool Counts);

/// <summary>An effect may skip work that a photo does not need, so each time counts only with a look at the run's own result.</summary>
internal static class ResultChecks
{
    private const double LeastLift = 1.3, LeastNoiseRemoved = 0.5, LeastContrastGain = 1.05, LeastWarming = 5, LeastBrightening = 1.1;

    public static Evidence Lifted(Workload workload) => Lifted(workload, LeastLift);

    public static Evidence Brightened(Workload workload) => Lifted(workload, LeastBrightening);

    private static Evidence Lifted(Workload workload, double least)
    {
        double lift = MeanLevel(workload.Destination) / MeanLevel(workload.Source);
        return new Evidence($"{lift:F1} times as bright", lift >= least);
    }

    /// <summary>This overwrites the result.</summary>
    public static Evidence LiftedAndCleaned(Workload workload, Settings settings)
    {
        Evidence lifted = Lifted(workload), cleaned = Cleaned(workload, settings);
        return new Evidence($"{lifted.Seen}, {cleaned.Seen}", lifted.Counts && cleaned.Counts);
    }

    /// <summary>This overwrites the result.</summary>
    public static Evidence Cleaned(Workload workload, Settings settings)
    {
        double left = SkyNoise(workload.Destination);
        workload.Apply(settings.With("noise-reduction", 0));
        double removed = 1 - left / SkyNoise(workload.Destination);
        return new Evidence($"{removed:0%} less noise", removed >= LeastNoiseRemoved);
    }

    public static Evidence Polished(Workload workload)
    {
        double gain = Spread(workload.Destination) / Spread(workload.Source);
        return new Evidence($"{gain:F2} times the contrast", gain >= LeastContrastGain);
    }

    public static Evidence Warmed(Workload workload)
    {
        static double Warmth(BgraView image) =>
            3 * MeanOverColours(image, (row, i) => i % BgraView.BytesPerPixel == 0 ? row[i + 2] - row[i] : 0);
        double gain = Warmth(workload.Destination) - Warmth(workload.Source);
        return new Evidence($"red gains {gain:F0} levels on blue", gain >= LeastWarming);
    }

    private static double Spread(BgraView image) =>
        Math.Sqrt(MeanOverColours(image, (row, i) => row[i] * row[i]) - Math.Pow(MeanLevel(image), 2));

    private static double MeanLevel(BgraView image) => MeanOverColours(image, (row, i) => row[i]);

    /// <summary>The mean difference between neighbours.</summary>
    private static double SkyNoise(BgraView image) => MeanOverColours(image.Slice(NightScene.Sky(image)), (row, i) => Math.Abs(row[i] - row[i - BgraView.BytesPerPixel]));

    /// <summary>Over every eighth row, at 8 bits, from the second pixel on.</summary>
    private static double MeanOverColours(BgraView image, Func<ReadOnlySpan<byte>, int, int> value)
    {
        using var row = new BgraImage(image.Width, 1);
        long sum = 0, count = 0;
        for (int y = 0; y < image.Height; y += 8)
        {
            image.Slice(new PixelRect(0, y, image.Width, 1)).CopyTo(row.View);
            ReadOnlySpan<byte> bytes = row.View.Row(0);
            for (int i = BgraView.BytesPerPixel; i < bytes.Length; i += BgraView.BytesPerPixel, count += 3) sum += value(bytes, i) + value(bytes, i + 1) + value(bytes, i + 2);
        }

        return (double)sum / count;
    }
}
