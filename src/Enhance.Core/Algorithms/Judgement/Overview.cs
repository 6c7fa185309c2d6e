using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>The photo inside any frame, small enough to judge.</summary>
internal sealed class Overview
{
    /// <summary>A strip this many times as high as wide has no top and bottom to speak of, and is judged as if it were lying.</summary>
    private const int Narrow = 8;

    public Overview(Scene scene)
    {
        Thumbnail = new Thumbnail(scene, Frame.Inside(scene));
        Cells = Thumbnail.Square(Features.Side);
    }

    public Thumbnail Thumbnail { get; }

    public PixelRect Bounds => Thumbnail.Bounds;

    /// <summary>A square of <see cref="Features.Side"/> cells: red, green, blue and weight.</summary>
    public Vector4[] Cells { get; }

    /// <summary>Nothing is both selected and visible.</summary>
    public bool IsEmpty => !Array.Exists(Cells, cell => cell.W > 0);

    /// <summary>Only for one that is not empty.</summary>
    public Features Describe() => new(Bounds.Height > Narrow * Bounds.Width ? Thumbnail.Turn(Cells, Features.Side) : Cells);
}
