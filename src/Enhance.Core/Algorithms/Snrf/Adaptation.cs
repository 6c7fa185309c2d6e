using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Algorithms.Snrf;

/// <summary>SNRF's local adaptation level A: a Gaussian mean of the neighbours, each held within a just-noticeable difference J of the centre.</summary>
internal sealed class Adaptation(float sigma, bool sparse)
{
    private readonly Gaussian box = new(double.PositiveInfinity, 1);
    private readonly TapRing[] rings = sparse ? Window.Lattice(sigma, RadiusOf(sigma)) : Window.Full(sigma, RadiusOf(sigma));

    public float Sigma => sigma;

    public int Radius => RadiusOf(sigma);

    /// <summary>The size of both of SNRF's windows.</summary>
    public static int RadiusOf(float sigma) => (int)Math.Ceiling(2 * sigma);

    public Plane Compute(Block block, Plane luma, int margin)
    {
        Plane level = box.Mean(block, luma, margin);
        if (block.IsOpaque) block.Run(new Kernel<Opaque>(default, rings, luma, level), margin);
        else block.Run(new Kernel<ByAlpha>(new(block.Weight), rings, luma, level), margin);
        return level;
    }

    private readonly struct Kernel<TWeights>(TWeights weights, TapRing[] rings, Plane luma, Plane backgroundThenLevel) : IPlaneKernel
        where TWeights : struct, IWeights
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats b = Max(backgroundThenLevel[i], 0f) * (255f / 127);
            Floats j = Max(MulAdd(Sqrt(b), -17f / 255, 20f / 255), MulAdd(b - One, 3f * 127 / 128 / 255, 3f / 255));
            Floats y = luma[i], low = y - j, high = y + j;
            Floats total = weights.Times(One, i), sum = weights.Times(y, i);
            foreach (TapRing ring in rings)
            {
                nint a = ring.A, c = ring.B;
                Floats four = (Held(i + a, low, high) + Held(i - a, low, high)) + (Held(i + c, low, high) + Held(i - c, low, high));
                sum = MulAdd(four, ring.Weight, sum);
                total = MulAdd(weights.OfRing(i, a, c), ring.Weight, total);
            }

            backgroundThenLevel[i] = sum / Max(total, Tiny);
        }

        [MethodImpl(Inline)]
        private Floats Held(nint at, Floats low, Floats high) => weights.Times(Min(Max(low, luma[at]), high), at);
    }
}
