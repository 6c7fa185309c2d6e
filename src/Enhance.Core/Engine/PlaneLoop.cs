namespace Enhance.Core.Engine;

internal static class PlaneLoop
{
    /// <summary>
    /// Applies a kernel to an area in whole, aligned vectors. The lanes that stick out compute rubbish that nothing reads;
    /// a scalar tail would round differently and leave seams.
    /// </summary>
    [MethodImpl(HotLoop)]
    public static void Run<TKernel>(PixelRect area, TKernel kernel)
        where TKernel : struct, IPlaneKernel
    {
        int left = area.X & -Floats.Count;
        nint width = area.Right - left, end = area.Bottom * Plane.Stride + left;
        for (nint row = area.Y * Plane.Stride + left; row < end; row += Plane.Stride)
        {
            for (nint i = row, rowEnd = row + width; i < rowEnd; i += TKernel.Step) kernel.Apply(i);
        }
    }
}
