using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>Whites and Blacks. They come last, and alone may clip a tone or move black and white themselves.</summary>
/// <param name="Black">What is added to black. Middle grey gets an eighth of it.</param>
/// <param name="White">What is added to white, likewise.</param>
internal readonly record struct Ends(float Black, float White)
{
    public readonly struct Kernel<TKernel>(Ends ends, TKernel kernel) : IColourKernel
        where TKernel : struct, IColourKernel
    {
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
            return MulAdd(dark * dark * dark, ends.Black, MulAdd(light * light * light, ends.White, light));
        }
    }
}
