using Enhance.Core.Algorithms.Auto;
using Enhance.Core.Noise;

namespace Enhance.Quality;

/// <summary>A fitted constant, and the range in which its pictures still look right. Scores alone would go further.</summary>
internal sealed record Constant(Type Owner, string Name, float Low, float High)
{
    public static readonly Constant[] All =
    [
        new(typeof(AutoTuning), nameof(AutoTuning.DarkOffset), -1f, 0.6f),
        new(typeof(AutoTuning), nameof(AutoTuning.DimOffset), -1f, 0.6f),
        new(typeof(AutoTuning), nameof(AutoTuning.DarkShadows), 0f, 0.48f),
        new(typeof(AutoTuning), nameof(AutoTuning.DarkBacklight), 0f, 0.4f),
        new(typeof(AutoTuning), nameof(AutoTuning.DimWhites), 0.2f, 0.84f),
        new(typeof(AutoTuning), nameof(AutoTuning.DarkToe), 0f, 0.32f),
        new(typeof(AutoTuning), nameof(AutoTuning.DarkDetail), 0.06f, 0.38f),
        new(typeof(AutoTuning), nameof(AutoTuning.DarkColourLoss), 0.5f, 0.9f),
        new(typeof(AutoTuning), nameof(AutoTuning.ColourFloor), 0.016f, 0.08f),
        new(typeof(AutoTuning), nameof(AutoTuning.LiftedColourRollOff), 0f, 0.24f),
        new(typeof(AutoTuning), nameof(AutoTuning.PullBase), 0.8f, 1.6f),
        new(typeof(AutoTuning), nameof(AutoTuning.PullIfWashedOut), 0f, 0.48f),
        new(typeof(AutoTuning), nameof(AutoTuning.PullIfBlown), 0f, 1.28f),
        new(typeof(AutoTuning), nameof(AutoTuning.WhiteDrop), 0f, 0.16f),
        new(typeof(AutoTuning), nameof(AutoTuning.BrightShadows), 0f, 0.64f),
        new(typeof(AutoTuning), nameof(AutoTuning.BrightHighlights), 0f, 0.24f),
        new(typeof(AutoTuning), nameof(AutoTuning.PulledColourRollOff), 0.7f, 1.02f),
        new(typeof(NoiseTuning), nameof(NoiseTuning.FineLuma), 2, 10),
        new(typeof(NoiseTuning), nameof(NoiseTuning.CoarseLuma), 0.5f, 8.5f),
        new(typeof(NoiseTuning), nameof(NoiseTuning.FineChroma), 16, 48),
        new(typeof(NoiseTuning), nameof(NoiseTuning.CoarseChroma), 8, 40),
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
