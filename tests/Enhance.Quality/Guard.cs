namespace Enhance.Quality;

/// <summary>A figure, and the photos that are furthest on its bad side.</summary>
internal readonly record struct Finding(double Value, string Worst = "");

/// <summary>A measure of real photos, and its limit. It guards against a known fault; it does not say what looks good.</summary>
internal sealed record Guard(string Name, double Limit, bool HighIsGood, Func<Finding> Measure)
{
    private const int WorstShown = 5;

    public static Guard[] All { get; } =
    [
        .. Floors.Guards, .. Conduct.Guards, .. Steadiness.Guards, .. Trouble.Guards, .. CastGuards.Guards, .. HazeGuards.Guards,
        .. NoiseGuards.Guards,
    ];

    public static Guard AtLeast(double limit, string name, Func<double> measure) => new(name, limit, true, () => new Finding(measure()));

    public static Guard AtMost(double limit, string name, Func<double> measure) => new(name, limit, false, () => new Finding(measure()));

    public static Guard AtLeast(double limit, string name, Func<double[], double> summary, Figures figures) =>
        new(name, limit, true, () => Summarise(summary, [.. figures.All.OrderBy(figure => figure.Value)]));

    public static Guard AtMost(double limit, string name, Func<double[], double> summary, Figures figures) =>
        new(name, limit, false, () => Summarise(summary, [.. figures.All.OrderByDescending(figure => figure.Value)]));

    /// <summary>At most this percentage of the photos are under a level.</summary>
    public static Guard FewUnder(double level, double percent, string name, Figures figures) =>
        AtLeast(percent, name, Percent(value => value < level), figures) with { HighIsGood = false };

    /// <summary>Like the next three, of values that are in order, worst first.</summary>
    public static double Median(double[] values) => (values[values.Length / 2] + values[(values.Length - 1) / 2]) / 2;

    public static double Mean(double[] values) => values.Average();

    public static double Worst(double[] values) => values[0];

    public static Func<double[], double> Percent(Func<double, bool> counts) => values => 100.0 * values.Count(counts) / values.Length;

    public bool Holds(Finding finding) => HighIsGood ? finding.Value >= Limit : finding.Value <= Limit;

    public string Describe(Finding finding) => $"{Name}: {finding.Value:F2}, at {(HighIsGood ? "least" : "most")} {Limit}{finding.Worst}";

    private static Finding Summarise(Func<double[], double> summary, (string Photo, double Value)[] worstFirst) => new(
        summary([.. worstFirst.Select(figure => figure.Value)]),
        $" ({worstFirst.Length}: {string.Join(", ", worstFirst.Take(WorstShown).Select(figure => $"{figure.Photo} {figure.Value:F1}"))})");
}
