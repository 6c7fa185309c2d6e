namespace Enhance.Benchmarks.Limits;

/// <summary>Renders where a 32-bit offset or a 16-bit width would overflow, and counts the rows that come out wrong.</summary>
internal static class LargeOffsets
{
    public static Figure[] Measure(Trial trial) =>
    [
        Figure.AtMost("wrong rows in a 2.2 GiB buffer", InHugeBuffer(trial), 0),
        Figure.AtMost("wrong rows in a 65,535-pixel strip", InWideStrip(trial), 0),
    ];

    /// <summary>Source and destination lie side by side in a buffer whose other pages are never touched.</summary>
    private static int InHugeBuffer(Trial trial)
    {
        PixelRect bounds = trial.Workload.Source.Bounds;
        using var huge = new BgraImage(150_000, bounds.Height);
        (BgraView source, BgraView destination) = (huge.View.Slice(bounds), huge.View.Slice(bounds with { X = bounds.Width }));
        trial.Workload.Source.CopyTo(source);
        trial.Method.Apply(source, destination, trial.Defaults);
        trial.Apply();
        return DifferentRows(trial.Workload.Destination, destination);
    }

    private static int InWideStrip(Trial trial)
    {
        using var strip = new Workload(65_535, 64);
        using var whole = new BgraImage(strip.Source.Width, strip.Source.Height);
        using Analysis analysis = trial.Method.CreateAnalysis();
        Renderer renderer = analysis.CreateRenderer(strip.Source, trial.Defaults);
        renderer.RenderParallel(strip.Source, strip.Source.Bounds, whole.View);
        for (int x = 0; x < whole.Width; x += 1000) strip.Render(renderer, strip.Source.Bounds.Intersect(new PixelRect(x, 0, 1000, whole.Height)));
        return DifferentRows(whole.View, strip.Destination);
    }

    private static int DifferentRows(BgraView expected, BgraView actual) => Enumerable.Range(0, expected.Height).Count(y => !expected.Row(y).SequenceEqual(actual.Row(y)));
}
