namespace Enhance.Cli.Measures;

/// <summary>One figure that <c>enhance measure</c> reports: a column of the table and a property in the JSON.</summary>
internal sealed record Measure(string JsonName, string Heading, int DecimalPlaces, Func<BgraView, BgraView, double> Take)
{
    public static Measure Mean { get; } = new("mean", "Mean", 1, (image, _) => LumaMeasures.Mean(image));

    public static Measure RegionalDeviation { get; } = new("regionalDeviation", "Deviation", 1, (image, _) => LumaMeasures.RegionalDeviation(image));

    public static IReadOnlyList<Measure> OfOneImage { get; } =
    [
        Mean,
        RegionalDeviation,
        new("emee", "EMEE", 2, (image, _) => LumaMeasures.Emee(image)),
        new("entropy", "Entropy", 3, (image, _) => LumaMeasures.Entropy(image)),
        new("localContrast", "Contrast", 3, (image, _) => ColourMeasures.LocalContrast(image)),
        new("emec", "EMEC", 2, (image, _) => ColourMeasures.Emec(image)),
    ];

    public static IReadOnlyList<Measure> OfPair { get; } =
    [
        .. OfOneImage,
        new("entropyDifference", "Entropy diff", 3, (image, reference) => Math.Abs(LumaMeasures.Entropy(image) - LumaMeasures.Entropy(reference))),
        new("psnr", "PSNR", 2, Psnr.Between),
        new("ssim", "SSIM", 4, Ssim.Between),
    ];
}
