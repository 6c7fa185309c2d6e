using PaintDotNet.Imaging;
using PaintDotNet.Rendering;

namespace PaintDotNet.Effects;

public interface IEffectInputBitmap<TPixel> : IBitmapSource
    where TPixel : unmanaged, INaturalPixelInfo
{
    IBitmapLock<TPixel> Lock(RectInt32 rect);
}
