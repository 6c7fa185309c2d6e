using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Looks;

/// <summary>Takes what a <see cref="LookRenderer"/> makes of a block, a strip at a time.</summary>
internal interface ILookOutput
{
    /// <param name="rows">The strip.</param>
    /// <param name="tones">The positions of its pixels on the tone scale.</param>
    /// <param name="result">Its colours.</param>
    void Write<TKernel>(PixelRect rows, Plane tones, TKernel result)
        where TKernel : struct, IColourKernel;
}
