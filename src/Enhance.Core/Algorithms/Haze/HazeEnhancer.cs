using Enhance.Core.Engine;
using Enhance.Core.Statistics;
using static Enhance.Core.Algorithms.ToneGrid;

namespace Enhance.Core.Algorithms.Haze;

/// <summary>Moves each colour away from the veil's by the gain at its place and tone. What is lighter than the veil stays.</summary>
internal sealed class HazeEnhancer(Veil veil, Clearing clearing, Relighting relighting) : IEnhancer
{
    private readonly GridLookup lookup = new(new Lattice(veil.Bounds, ToneGrid.Nodes), clearing.CopyGains, clearing.HueKept);

    public int Margin => 0;

    /// <summary>A strip at a time, so that what one pass leaves for the next stays in the first-level cache.</summary>
    [MethodImpl(HotLoop)]
    public void Render(Block block, in PixelWriter output)
    {
        GridLookup.Columns columns = lookup.Locate(block);
        Plane scratch = block.NewPlane();
        for (int y = 0; y < block.Rect.Height; y += Block.StripRows)
        {
            PixelRect rows = block.Strip(y);
            Plane tones = scratch.From(0, -y), gains = tones.From(0, Block.StripRows), hueKept = gains.From(0, Block.StripRows);
            block.Run(rows, new ToneKernel(block.Colours, veil.Colour, tones));
            lookup.Apply(block, columns, rows, tones, gains, hueKept);
            output.Write(rows, new ClearKernel(block.Colours, veil.Colour, tones, gains, hueKept, relighting));
        }
    }

    private readonly struct ToneKernel(ColourSource colours, Vector3 veil, Plane tones) : IPlaneKernel
    {
        /// <summary>The darkest level above black counts as black, which is left alone: nothing new is clipped.</summary>
        private const float Spared = 2 * Rgb.PerLevel * LastKnot;

        private readonly float red = LastKnot / veil.X, green = LastKnot / veil.Y, blue = LastKnot / veil.Z;

        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Rgb colour = colours[i];
            tones[i] = Clamp(Min(Min(colour.R * red, colour.G * green), colour.B * blue) - Spared, Floats.Zero, All(LastKnot));
        }
    }

    private readonly struct ClearKernel(ColourSource colours, Vector3 veil, Plane tones, Plane gains, Plane hueKept, Relighting relighting)
        : IColourKernel
    {
        private const float PerKnot = 1f / LastKnot;

        private readonly float grey = Thumbnail.Darkest(new Vector4(veil, 0));
        private readonly Channel red = new(veil.X, relighting.Gain.X, relighting.Middle);
        private readonly Channel green = new(veil.Y, relighting.Gain.Y, relighting.Middle);
        private readonly Channel blue = new(veil.Z, relighting.Gain.Z, relighting.Middle);

        [MethodImpl(Inline)]
        public Rgb Apply(nint i)
        {
            Rgb colour = colours[i];
            Floats gain = gains[i], position = tones[i];
            Floats ofTone = gain * hueKept[i];
            Floats own = gain - ofTone, shared = ofTone * MulAdd(position, PerKnot * grey, -grey);
            return new Rgb(red.Clear(colour.R, own, shared), green.Clear(colour.G, own, shared), blue.Clear(colour.B, own, shared));
        }
    }

    private readonly struct Channel(float veil, float lift, float middle)
    {
        /// <summary>It loses a share of its own distance below the veil, and as much grey as the other two.</summary>
        [MethodImpl(Inline)]
        public Floats Clear(Floats value, Floats own, Floats shared) =>
            Relighting.Apply(NegMulAdd(Max(veil - value, 0f), own, value + shared), lift, middle);
    }
}
