using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>Whites and Blacks, from -1 to 1. They come last, and alone may clip a tone or move black and white themselves.</summary>
internal readonly record struct Ends(float Blacks, float Whites)
{
    /// <summary>What is added to black or white at a slider's end. Middle grey gets an eighth of it.</summary>
    private const float MostShift = 0.14f;

    public readonly struct Kernel<TKernel>(Ends ends, TKernel kernel) : IColourKernel
        where TKernel : struct, IColourKernel
    {
        private readonly float atBlack = MostShift * ends.Blacks, atWhite = MostShift * ends.Whites;

        [MethodImpl(Inline)]
        public Rgb Apply(nint i)
        {
            Rgb colour = kernel.Apply(i);
            return new Rgb(Moved(colour.R), Moved(colour.G), Moved(colour.B));
        }

        [MethodImpl(Inline)]
        private Floats Moved(Floats light)
        {
            Floats dark = 1 - light;
            return MulAdd(dark * dark * dark, atBlack, MulAdd(light * light * light, atWhite, light));
        }
    }
}
