namespace PaintDotNet.Imaging;

public static class BitmapLockExtensions
{
    public static RegionPtr<TPixel> AsRegionPtr<TPixel>(this IBitmapLock<TPixel> bitmapLock)
        where TPixel : unmanaged, INaturalPixelInfo => bitmapLock.Region;
}
