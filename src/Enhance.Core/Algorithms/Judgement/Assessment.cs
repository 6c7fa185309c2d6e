using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The photo inside any frame, and the verdict on it. No slider affects it.</summary>
internal sealed class Assessment
{
    private BrightnessGoal? brightnessGoal;

    public Assessment(Scene scene)
    {
        Overview = new Overview(scene);
        if (Overview.IsEmpty) return;

        Features features = Overview.Describe();
        (Key, Verdict) = (features.Key, Verdict.On(features));
    }

    public Overview Overview { get; }

    /// <inheritdoc cref="Features.Key"/>
    public float Key { get; }

    public Verdict Verdict { get; } = new(0, new Look(), []);

    public BrightnessGoal BrightnessGoal => brightnessGoal ??= new BrightnessGoal(this);
}
