namespace Enhance.Benchmarks.Limits;

/// <param name="Name">What <c>--items</c> calls it.</param>
/// <param name="Measure">Takes the figures for one effect at its defaults.</param>
internal sealed record Limit(string Name, Func<Trial, Figure[]> Measure);
