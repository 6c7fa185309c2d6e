namespace PaintDotNet.Imaging;

public interface IBitmapLock<TPixel> : IDisposable
    where TPixel : unmanaged, INaturalPixelInfo
{
    internal RegionPtr<TPixel> Region { get; }
}
