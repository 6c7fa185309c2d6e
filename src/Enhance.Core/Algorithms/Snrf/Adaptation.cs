using Enhance.Core.Engine;
using Enhance.Core.Filters;

namespace Enhance.Core.Algorithms.Snrf;

/// <summary>SNRF's local adaptation level A: a Gaussian mean of the neighbours, each held within a just-noticeable difference J of the centre.</summary>
internal sealed class Adaptation
{
    /// <summary>Luma and J in 16-bit lanes. A sum of luma overflows them, but its difference from the centre does not.</summary>
    private const float Steps = ushort.MaxValue;

    private readonly TapRing[] rings;
    private readonly ShortConstant[] shares;

    public Adaptation(float sigma, Density density)
    {
        Sigma = sigma;
        rings = Window.Lattice(sigma, Radius, density);
        float total = 1;
        foreach (TapRing ring in rings) total += 4 * ring.Weight;
        shares = Array.ConvertAll(rings, ring => new ShortConstant((int)MathF.Round(Whole * ring.Weight / total)));
    }

    public float Sigma { get; }

    public int Radius => RadiusOf(Sigma);

    /// <summary>The size of both of SNRF's windows.</summary>
    public static int RadiusOf(float sigma) => (int)Math.Ceiling(2 * sigma);

    public Plane Compute(Block block, Plane luma, int margin)
    {
        Plane level = block.NewPlane();
        using ScratchArena.Scope scope = block.Temporaries();
        ShortPlane steps = new(block.NewPlane()), limit = new(block.NewPlane());
        block.Run(new StepsKernel(luma, steps), margin + Radius);
        if (block.IsOpaque) block.Run(new LimitKernel<Opaque>(default, luma, limit), margin);
        else block.Run(new LimitKernel<ByAlpha>(new(block.Weight), luma, limit), margin);
        block.Run(new OpaqueKernel(rings, shares, steps, limit, luma, level), margin);
        if (!block.IsOpaque) block.Run(new TranslucentKernel(rings, block.Weight, limit, luma, level), margin);
        return level;
    }

    private readonly struct StepsKernel(Plane luma, ShortPlane steps) : IPlaneKernel
    {
        public static int Step => Shorts.Count;

        [MethodImpl(Inline)]
        public void Apply(nint i) => steps[i] = Round(MulAdd(Clamp01(luma[i]), Steps, short.MinValue), MulAdd(Clamp01(luma[i + Floats.Count]), Steps, short.MinValue));
    }

    /// <summary>J, from the mean B of 3x3 pixels.</summary>
    private readonly struct LimitKernel<TWeights>(TWeights weights, Plane luma, ShortPlane limit) : IPlaneKernel
        where TWeights : struct, IWeights
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            const int row = Plane.Stride;
            const float level = Steps / 255;
            Floats count = weights.Times(One, i) + weights.OfRing(i, 1, row) + weights.OfRing(i, row + 1, row - 1);
            Floats b = MulAdd(Three(i - row) + Three(i) + Three(i + row), All(255f / 127) / Max(count, Tiny), Tiny);
            limit.Write(i, Max(MulAdd(RoughSqrt(b), -17 * level, 20 * level), MulAdd(b, 3f * 127 / 128 * level, 3f / 128 * level)));
        }

        [MethodImpl(Inline)]
        private Floats Three(nint at) => weights.Times(luma[at - 1], at - 1) + weights.Times(luma[at], at) + weights.Times(luma[at + 1], at + 1);
    }

    private readonly struct OpaqueKernel(TapRing[] rings, ShortConstant[] shares, ShortPlane steps, ShortPlane limit, Plane luma, Plane level) : IPlaneKernel
    {
        public static int Step => Shorts.Count;

        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Shorts y = steps[i], j = limit[i], fourCentres = y << 2, offset = new(0);
            Shorts low = Max(y, new Shorts(short.MinValue) + j) - j, high = Min(y, new Shorts(short.MaxValue) - j) + j;
            for (int ring = 0; ring < rings.Length; ring++)
            {
                nint a = rings[ring].A, b = rings[ring].B;
                Shorts four = (Held(i + a, low, high) + Held(i - a, low, high)) + (Held(i + b, low, high) + Held(i - b, low, high));
                offset += Scale(four - fourCentres, shares[ring].All);
            }

            level[i] = MulAdd(LowerFloats(offset), 1 / Steps, luma[i]);
            level[i + Floats.Count] = MulAdd(UpperFloats(offset), 1 / Steps, luma[i + Floats.Count]);
        }

        [MethodImpl(Inline)]
        private Shorts Held(nint at, Shorts low, Shorts high) => Min(Max(low, steps[at]), high);
    }

    /// <summary>Corrects the pixels that have a translucent neighbour. The others keep the bits that an opaque block gives them.</summary>
    private readonly struct TranslucentKernel(TapRing[] rings, Plane weight, ShortPlane limit, Plane luma, Plane level) : IPlaneKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint i)
        {
            Floats y = luma[i], j = limit.Read(i) * (1 / Steps), total = weight[i], least = total * 4, offset = Floats.Zero;
            foreach (ref readonly TapRing ring in rings.AsSpan())
            {
                nint a = ring.A, b = ring.B;
                Floats four = new ByAlpha(weight).OfRing(i, a, b);
                offset = MulAdd((Held(i + a, y, j) + Held(i - a, y, j)) + (Held(i + b, y, j) + Held(i - b, y, j)), ring.Weight, offset);
                total = MulAdd(four, ring.Weight, total);
                least = Min(least, four);
            }

            level[i] = Select(LessOrEqual(All(4), least), level[i], y + offset / Max(total, Tiny));
        }

        [MethodImpl(Inline)]
        private Floats Held(nint at, Floats centre, Floats j) => Min(Max(luma[at] - centre, -j), j) * weight[at];
    }
}
