using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Fast;

/// <summary>How much each cell of one level counts. The default stands for an opaque block.</summary>
internal readonly unsafe struct Visibility(Plane weight)
{
    public readonly Plane Weight = weight;

    public bool IsOpaque { [MethodImpl(Inline)] get => Weight.Origin is null; }

    /// <summary>All bits where a cell has any weight, and none elsewhere.</summary>
    [MethodImpl(Inline)]
    public Shorts Mask(nint i) => Shuffles.Odds(Halves(new Ints(0) - Bits(Weight[i])), Halves(new Ints(0) - Bits(Weight[i + Floats.Count]))) >> 15;
}
