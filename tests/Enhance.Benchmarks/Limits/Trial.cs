namespace Enhance.Benchmarks.Limits;

/// <summary>One effect to measure on the 24-megapixel scene, with the learned remover or the fast one.</summary>
internal sealed record Trial(Method Method, Workload Workload, int Rounds, bool IsLearned)
{
    public Settings Defaults { get; } = IsLearned ? Method.Whole() : Method.Fast();

    public string Name => IsLearned ? Method.Id : $"{Method.Id}, fast";

    /// <summary>For measurements that take seconds each.</summary>
    public int FewRounds => Math.Min(Rounds, 3);

    public void Apply() => Workload.Apply(Defaults);
}
