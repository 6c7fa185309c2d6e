using Enhance.Core.Engine;

namespace Enhance.Core.Noise;

/// <summary>What a method makes of its settings: a formula, and how much noise its result would show.</summary>
/// <param name="Enhancer">The formula.</param>
/// <param name="Noise">What the cleaning stage goes by.</param>
/// <param name="OnlyCleans">The formula changes nothing by itself, so a picture that needs no cleaning is copied.</param>
internal sealed record Enhancement(IEnhancer Enhancer, ShownNoise Noise, bool OnlyCleans = false)
{
    /// <summary>The part of the image that it changes, if not all of it.</summary>
    public PixelRect? Reach { get; init; }

    public static Enhancement Nothing(ShownNoise noise) => new(new Unchanged(), noise, OnlyCleans: true);

    private sealed class Unchanged : IEnhancer
    {
        public int Margin => 0;

        public void Render(Block block, in PixelWriter output) => output.Write(new Kernel(block.Colours));

        private readonly struct Kernel(ColourSource colours) : IColourKernel
        {
            [MethodImpl(Inline)]
            public Rgb Apply(nint i) => colours[i];
        }
    }
}
