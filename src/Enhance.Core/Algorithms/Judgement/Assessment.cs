using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The photo inside any frame, and the verdict on it. No slider affects it.</summary>
internal sealed class Assessment
{
    private BrightnessGoal? brightnessGoal;

    public Assessment(Scene scene)
    {
        var overview = new Overview(scene);
        (Bounds, Cells) = (overview.Bounds, overview.Cells);
        if (overview.IsEmpty) return;

        Features features = overview.Describe();
        (Key, Verdict) = (features.Key, Verdict.On(features));
    }

    public PixelRect Bounds { get; }

    /// <inheritdoc cref="Overview.Cells"/>
    public Vector4[] Cells { get; }

    /// <inheritdoc cref="Features.Key"/>
    public float Key { get; }

    public Verdict Verdict { get; } = new(0, new Look());

    public BrightnessGoal BrightnessGoal => brightnessGoal ??= new BrightnessGoal(this);
}
