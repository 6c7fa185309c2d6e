namespace Enhance.Core.Engine;

internal static class PlaneLoop
{
    /// <summary>Where a row's first vector starts. Half of a 512-bit vector is aligned enough, and saves one across a narrow margin.</summary>
    [MethodImpl(Inline)]
    public static int Align(int x) => x & -Math.Min(Floats.Count, 8);

    /// <summary>
    /// Applies a kernel to an area in whole, aligned vectors. The lanes that stick out compute rubbish that nothing reads;
    /// a scalar tail would round differently and leave seams.
    /// </summary>
    [MethodImpl(HotLoop)]
    public static void Run<TKernel>(PixelRect area, TKernel kernel, Lookahead? lookahead = null)
        where TKernel : struct, IPlaneKernel
    {
        int left = Align(area.X);
        nint width = area.Right - left, end = area.Bottom * Plane.Stride + left;
        for (nint row = area.Y * Plane.Stride + left; row < end; row += Plane.Stride)
        {
            lookahead?.Step();
            for (nint i = row, rowEnd = row + width; i < rowEnd; i += TKernel.Step) kernel.Apply(i);
        }
    }
}
