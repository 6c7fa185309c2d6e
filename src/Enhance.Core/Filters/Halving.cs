using Enhance.Core.Engine;

namespace Enhance.Core.Filters;

/// <summary>Makes one vector of a half-size plane from two vectors in each of two rows of the full one.</summary>
internal interface IHalvingKernel
{
    /// <inheritdoc cref="IPlaneKernel.Step"/>
    static virtual int Step { [MethodImpl(Inline)] get => Floats.Count; }

    void Apply(nint from, nint to);
}

/// <summary>Averages each 2x2 square of a plane.</summary>
internal static class Halving
{
    /// <summary>Sets an area of the half-size plane from twice that area of the full one.</summary>
    public static void Run(PixelRect area, Plane full, Plane half) => Run(area, new MeanKernel(full, half));

    [MethodImpl(HotLoop)]
    public static void Run<TKernel>(PixelRect area, TKernel kernel)
        where TKernel : struct, IHalvingKernel
    {
        int left = PlaneLoop.Align(area.X);
        nint width = area.Right - left, end = area.Bottom * Plane.Stride + left;
        for (nint row = area.Y * Plane.Stride + left; row < end; row += Plane.Stride)
        {
            for (nint i = row, rowEnd = row + width; i < rowEnd; i += TKernel.Step) kernel.Apply(2 * i, i);
        }
    }

    /// <summary>Adds neighbouring lanes: the first half of the result from one vector, the rest from the other.</summary>
    [MethodImpl(Inline)]
    public static Floats SumPairs(Floats left, Floats right) => Shuffles.Evens(left, right) + Shuffles.Odds(left, right);

    private readonly struct MeanKernel(Plane full, Plane half) : IHalvingKernel
    {
        [MethodImpl(Inline)]
        public void Apply(nint from, nint to) =>
            half[to] = SumPairs(full[from] + full[from + Plane.Stride], full[from + Floats.Count] + full[from + Floats.Count + Plane.Stride]) * 0.25f;
    }
}
