using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The photo inside any frame, and the verdict on it. No slider affects it.</summary>
internal sealed class Assessment
{
    /// <summary>A strip this many times as high as wide has no top and bottom to speak of, and is judged as if it were lying.</summary>
    private const int Narrow = 8;

    private BrightnessGoal? brightnessGoal;

    public Assessment(Scene scene)
    {
        var thumbnail = new Thumbnail(scene, Frame.Inside(scene));
        (Bounds, Cells) = (thumbnail.Bounds, thumbnail.Square(Features.Side));
        if (!Array.Exists(Cells, cell => cell.W > 0)) return;

        var features = new Features(thumbnail.Height > Narrow * thumbnail.Width ? Thumbnail.Turn(Cells, Features.Side) : Cells);
        (Key, Verdict) = (features.Key, Verdict.On(features));
    }

    public PixelRect Bounds { get; }

    /// <summary>That part of the image as a square of <see cref="Features.Side"/> cells: red, green, blue and weight.</summary>
    public Vector4[] Cells { get; }

    /// <inheritdoc cref="Features.Key"/>
    public float Key { get; }

    public Verdict Verdict { get; } = new(0, new Look());

    public BrightnessGoal BrightnessGoal => brightnessGoal ??= new BrightnessGoal(this);
}
