using Enhance.Core.Algorithms.Looks;
using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Area;

/// <summary>Blends from the source to a look by each pixel's weight. Noise reduction fades out with the look.</summary>
internal sealed class AreaEnhancer(LookRenderer renderer, Membership membership, Spot? shown) : IEnhancer
{
    public int Margin => 0;

    public void Render(Block block, in PixelWriter output) =>
        renderer.Render(block, new Output(block, membership, shown, output), inOnePass: false);

    private readonly struct Output(Block block, Membership membership, Spot? shown, PixelWriter writer) : ILookOutput
    {
        private readonly GridLookup.Columns columns = membership.Weights.Locate(block);
        private readonly Plane scratch = block.NewPlane();

        public void Write<TKernel>(PixelRect rows, Plane tones, TKernel result)
            where TKernel : struct, IColourKernel
        {
            Plane weights = scratch.From(0, -rows.Y);
            membership.Weights.Apply(block, columns, rows, tones, weights);
            block.Run(rows, new BorderKernel(block.Colours, membership.Border, weights));
            var blended = new BlendKernel<TKernel>(block.Original, result, weights);
            if (shown is { } spot) Overlay.Write(block, rows, spot, blended, weights, writer);
            else writer.Write(rows, blended);
            writer.KeepSource(rows, weights);
        }
    }

    private readonly struct BorderKernel(ColourSource colours, ColourLikeness border, Plane weights) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i) => weights[i] = Abs(weights[i] * border.Of(colours[i]));
    }

    private readonly struct BlendKernel<TKernel>(ColourSource original, TKernel adjusted, Plane weights) : IColourKernel
        where TKernel : struct, IColourKernel
    {
        [MethodImpl(Inline)]
        public Rgb Apply(nint i)
        {
            Rgb from = original[i], to = adjusted.Apply(i);
            Floats weight = weights[i];
            return new Rgb(Lerp(from.R, to.R, weight), Lerp(from.G, to.G, weight), Lerp(from.B, to.B, weight));
        }
    }
}
