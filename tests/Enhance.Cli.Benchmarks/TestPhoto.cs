using NetVips;

namespace Enhance.Cli.Benchmarks;

internal static class TestPhoto
{
    /// <summary>The dusk sample, enlarged, made a stop and a half darker and given a sensor's grain, saved as a camera would: quality 92 with subsampled colour.</summary>
    public static void Write(string path, int width, int height)
    {
        using Stream sample = typeof(TestPhoto).Assembly.GetManifestResourceStream("rocket.jpg")!;
        using Image small = Image.NewFromStream(sample);
        using Image large = small.Resize((double)width / small.Width, vscale: (double)height / small.Height);
        using Image grain = Image.Gaussnoise(width, height, sigma: 3, mean: 0, seed: 1);
        using Image dark = large * 0.6, photo = dark + grain;
        photo.Jpegsave(path, q: 92, subsampleMode: Enums.ForeignSubsample.On);
    }
}
