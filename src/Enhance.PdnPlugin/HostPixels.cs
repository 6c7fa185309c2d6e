using Enhance.Core;
using PaintDotNet;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.Rendering;

namespace Enhance.PdnPlugin;

/// <summary>Presents Paint.NET's locked bitmaps to the core without copying. A result is valid while its lock is.</summary>
internal static unsafe class HostPixels
{
    public static PixelRect ToPixelRect(this RectInt32 rect) => new(rect.X, rect.Y, rect.Width, rect.Height);

    public static PixelRect WholeRect(this IBitmapSource bitmap)
    {
        SizeInt32 size = bitmap.Size;
        return new PixelRect(0, 0, size.Width, size.Height);
    }

    public static IBitmapLock<TPixel> LockWhole<TPixel>(this IEffectInputBitmap<TPixel> bitmap)
        where TPixel : unmanaged, INaturalPixelInfo
    {
        PixelRect whole = bitmap.WholeRect();
        return bitmap.Lock(new RectInt32(0, 0, whole.Width, whole.Height));
    }

    public static BgraView AsView(this IBitmapLock<ColorBgra32> pixels)
    {
        RegionPtr<ColorBgra32> region = pixels.AsRegionPtr();
        return new BgraView((nint)region.Ptr, region.Width, region.Height, region.Stride);
    }

    /// <param name="mask">The whole mask, which has the document's size and origin.</param>
    /// <param name="bounds">The part of it that holds the selection.</param>
    public static Selection AsSelection(this IBitmapLock<ColorAlpha8> mask, PixelRect bounds)
    {
        RegionPtr<ColorAlpha8> region = mask.AsRegionPtr();
        return new Selection(bounds, (nint)region.Ptr + (nint)bounds.Y * region.Stride + bounds.X, region.Stride);
    }
}
