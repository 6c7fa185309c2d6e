using Enhance.Core.Engine;

namespace Enhance.Core.Noise;

/// <summary>The stage between reading a block and enhancing it. Any thread may use it.</summary>
internal interface ICleaner
{
    /// <summary>The rows that one thread had best render together.</summary>
    int BandHeight => Block.Height;

    /// <summary>The margin to load so that a block and <paramref name="margin"/> around it can be cleaned.</summary>
    int MarginFor(PixelRect rect, int margin);

    /// <summary>Replaces the block's colours out to a margin. What is read for a margin is their luma, so that is then set too.</summary>
    void Apply(Block block, in BgraView source, int margin, CancellationToken cancellation);
}
