namespace Enhance.Benchmarks;

/// <summary>Noise reduction may skip a clean image, so its time counts only if it is seen to work on this one.</summary>
internal static class NoiseCheck
{
    public const double LeastRemoved = 0.2;

    /// <summary>The share of the sky's noise that the default noise reduction removes.</summary>
    public static double Removed(Workload workload, Method method) =>
        1 - SkyNoise(workload, method.Defaults) / SkyNoise(workload, method.Defaults.With("noise-reduction", 0));

    /// <summary>The mean difference between neighbouring values.</summary>
    private static double SkyNoise(Workload workload, Settings settings)
    {
        PixelRect sky = NightScene.Sky(workload.Source);
        using Analysis analysis = settings.Method.CreateAnalysis();
        workload.Render(analysis.CreateRenderer(workload.Source, settings), sky);

        double sum = 0;
        for (int y = 0; y < sky.Height; y++)
        {
            Span<byte> row = workload.Destination.Slice(sky).Row(y);
            for (int i = BgraView.BytesPerPixel; i < row.Length; i++) sum += Math.Abs(row[i] - row[i - BgraView.BytesPerPixel]);
        }

        return sum / (3.0 * sky.Width * sky.Height);
    }
}
