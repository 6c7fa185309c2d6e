namespace Enhance.Cli.Measures;

/// <summary>The figures of one image. One that does not exist, such as SSIM for a tiny image, is NaN.</summary>
internal sealed record Measurement(string File, string? Reference, int Width, int Height, IReadOnlyDictionary<Measure, double> Values)
{
    public bool IsVisuallyOptimal => LumaMeasures.IsVisuallyOptimal(Values[Measure.Mean], Values[Measure.RegionalDeviation]);

    public static double Average(IEnumerable<Measurement> images, Measure measure) =>
        images.Select(image => image.Values[measure]).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();
}
