namespace Enhance.Quality;

/// <summary>A fitted constant, and the range in which its pictures still look right. Scores alone would go further.</summary>
internal sealed record Constant(Type Owner, string Name, float Low, float High)
{
    public static readonly Constant[] All =
    [
        new(typeof(AutoTuning), nameof(AutoTuning.DarkTarget), 0.38f, 0.5f),
        new(typeof(AutoTuning), nameof(AutoTuning.TargetPerStop), 0, 0.08f),
        new(typeof(AutoTuning), nameof(AutoTuning.DarkShadows), 0, 0.48f),
        new(typeof(AutoTuning), nameof(AutoTuning.DarkDetail), 0, 0.32f),
        new(typeof(AutoTuning), nameof(AutoTuning.ColourFloor), 0.004f, 0.036f),
        new(typeof(AutoTuning), nameof(AutoTuning.LiftedColourRollOff), 0, 0.48f),
        new(typeof(AutoTuning), nameof(AutoTuning.PullBase), 0.8f, 2.4f),
        new(typeof(AutoTuning), nameof(AutoTuning.PullPerStop), 0, 0.8f),
        new(typeof(AutoTuning), nameof(AutoTuning.PullIfBlown), 0, 2.4f),
        new(typeof(AutoTuning), nameof(AutoTuning.BrightHighlights), 0, 0.48f),
        new(typeof(AutoTuning), nameof(AutoTuning.BrightDetail), 0, 0.32f),
        new(typeof(AutoTuning), nameof(AutoTuning.PulledColourRollOff), 0.2f, 1),
        new(typeof(NoiseTuning), nameof(NoiseTuning.FineLuma), 1, 9),
        new(typeof(NoiseTuning), nameof(NoiseTuning.CoarseLuma), 0.5f, 8.5f),
        new(typeof(NoiseTuning), nameof(NoiseTuning.FineChroma), 4, 36),
        new(typeof(NoiseTuning), nameof(NoiseTuning.CoarseChroma), 4, 36),
    ];

    public float Current => (float)Owner.GetProperty(Name)!.GetValue(Activator.CreateInstance(Owner))!;

    /// <summary>A tuning record with the values, one for each of <see cref="All"/>, that belong to it.</summary>
    public static TTuning Tuning<TTuning>(float[] values)
        where TTuning : new()
    {
        var tuning = new TTuning();
        for (int i = 0; i < All.Length; i++)
        {
            if (All[i].Owner == typeof(TTuning)) typeof(TTuning).GetProperty(All[i].Name)!.SetValue(tuning, values[i]);
        }

        return tuning;
    }
}
