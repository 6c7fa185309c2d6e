using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Algorithms.Looks;
using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>A look for the whole photo, and then its ends.</summary>
internal sealed class AutoEnhancer(Look look, Ends ends, ToneMap map) : IEnhancer
{
    private readonly LookRenderer renderer = new(look, map);

    public int Margin => 0;

    public float ColourKept { get; } = Math.Min(Outputs.Largest(look.Colour), 1);

    public void Render(Block block, in PixelWriter output) => renderer.Render(block, new Output(output, ends), inOnePass: ends == default);

    private readonly struct Output(PixelWriter writer, Ends ends) : ILookOutput
    {
        public void Write<TKernel>(PixelRect rows, Plane tones, TKernel result)
            where TKernel : struct, IColourKernel
        {
            if (ends == default) writer.Write(rows, result);
            else writer.Write(rows, new Ends.Kernel<TKernel>(ends, result));
        }
    }
}
