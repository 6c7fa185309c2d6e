namespace Enhance.Benchmarks.Limits;

/// <summary>One effect to measure on the 24-megapixel scene.</summary>
internal sealed record Trial(Method Method, Workload Workload, int Rounds)
{
    public Settings Defaults { get; } = Method.Defaults;

    /// <summary>For measurements that take seconds each.</summary>
    public int FewRounds => Math.Min(Rounds, 3);

    public void Apply() => Workload.Apply(Defaults);
}
