namespace Enhance.Core;

/// <summary>A bilateral mean whose weights are right to 3%, which is enough where the mean is not amplified much, at half the cost of <see cref="Bilateral"/>.</summary>
internal sealed class RoughBilateral(double sigma, int radius, double sigmaRange)
{
    private readonly TapRing[] rings = Window.Gaussian(sigma, radius);

    /// <summary>Scales values so that a difference d has the weight 2^(-d^2).</summary>
    private readonly float scale = (float)(1 / (sigmaRange * Math.Sqrt(2 * Math.Log(2))));

    public int Radius => radius;

    public Plane Mean(Block block, Plane values)
    {
        Plane mean = block.NewPlane();
        if (block.IsOpaque) block.Run(new Kernel<Opaque>(default, rings, scale, values, mean));
        else block.Run(new Kernel<ByAlpha>(new(block.Weight), rings, scale, values, mean));
        return mean;
    }

    private readonly struct Kernel<TWeights>(TWeights weights, TapRing[] rings, float scale, Plane values, Plane mean) : IPlaneKernel
        where TWeights : struct, IWeights
    {
        // A float's bits, read as an integer, are nearly its logarithm in steps of 2^-23; the bias centres the error.
        private const float Octave = 1 << 23, BitsOfOne = (127 - 0.0573f) * Octave, BitsOfLeast = 80 * Octave;

        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats stretch = All(scale * MathF.Sqrt(Octave)), centre = values[i] * -stretch;
            Floats total = weights.Times(One, i), sum = Floats.Zero, otherSum = Floats.Zero;
            foreach (TapRing ring in rings)
            {
                Floats spatial = All(ring.Log2Weight * Octave + BitsOfOne);
                total += (Add(i + ring.A, stretch, centre, spatial, ref sum) + Add(i - ring.A, stretch, centre, spatial, ref otherSum))
                    + (Add(i + ring.B, stretch, centre, spatial, ref sum) + Add(i - ring.B, stretch, centre, spatial, ref otherSum));
            }

            mean[i] = values[i] + (sum + otherSum) / (Max(total, Tiny) * stretch);
        }

        [MethodImpl(Inline)]
        private Floats Add(nint at, Floats stretch, Floats centre, Floats spatial, ref Floats sum)
        {
            Floats difference = MulAdd(values[at], stretch, centre);
            Floats bits = Max(MulAdd(-difference, difference, spatial), BitsOfLeast);
            Floats weight = weights.Times(Vector.AsVectorSingle(Vector.ConvertToInt32Native(bits)), at);
            sum = MulAdd(weight, difference, sum);
            return weight;
        }
    }
}
