using System.Globalization;
using Enhance.Core;
using PaintDotNet;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.Rendering;

namespace Enhance.PdnPlugin;

/// <summary>Presents Paint.NET's locked bitmaps to the core without copying. A result is valid while its lock is.</summary>
internal static unsafe class HostPixels
{
    /// <summary>4 GB at four bytes a pixel: about the most that Paint.NET 5.1 can lock.</summary>
    private const long MostPixelsInALock = 1_000_000_000;

    public static long PixelCount(this PixelRect rect) => (long)rect.Width * rect.Height;

    public static PixelRect ToPixelRect(this RectInt32 rect) => new(rect.X, rect.Y, rect.Width, rect.Height);

    public static PixelRect WholeRect(this IBitmapSource bitmap)
    {
        SizeInt32 size = bitmap.Size;
        return new PixelRect(0, 0, size.Width, size.Height);
    }

    public static IBitmapLock<TPixel> Lock<TPixel>(this IEffectInputBitmap<TPixel> bitmap, PixelRect rect)
        where TPixel : unmanaged, INaturalPixelInfo => bitmap.Lock(new RectInt32(rect.X, rect.Y, rect.Width, rect.Height));

    /// <summary>Tries whatever the size, since a later Paint.NET may manage more.</summary>
    public static IBitmapLock<ColorBgra32> LockWhole(this IEffectInputBitmap<ColorBgra32> bitmap)
    {
        PixelRect whole = bitmap.WholeRect();
        try
        {
            return bitmap.Lock(whole);
        }
        catch (Exception refusal) when (refusal is not OperationCanceledException && whole.PixelCount() > MostPixelsInALock)
        {
            string size = string.Create(CultureInfo.CurrentCulture, $"{whole.Width:N0} x {whole.Height:N0}");
            string cause = Words.Say(
                "This image, {0} pixels, is too large for Enhance: "
                + "Paint.NET 5.1 can hand over at most 4 GB at once, which is about 1,000 megapixels.",
                size);
            throw new NotSupportedException($"{cause} {Words.Say("Resize or crop the image; a selection is not enough.")}", refusal);
        }
    }

    public static BgraView AsView(this IBitmapLock<ColorBgra32> pixels)
    {
        RegionPtr<ColorBgra32> region = pixels.AsRegionPtr();
        return new BgraView((nint)region.Ptr, region.Width, region.Height, region.Stride);
    }

    /// <param name="mask">A lock on just the bounds.</param>
    /// <param name="bounds">Where that part of the mask lies in the document.</param>
    public static Selection AsSelection(this IBitmapLock<ColorAlpha8> mask, PixelRect bounds)
    {
        RegionPtr<ColorAlpha8> region = mask.AsRegionPtr();
        return new Selection(bounds, (nint)region.Ptr, region.Stride);
    }
}
