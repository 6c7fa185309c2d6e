using PaintDotNet.Imaging;
using PaintDotNet.Rendering;

namespace PaintDotNet.Effects;

public interface IBitmapEffectOutput
{
    RectInt32 Bounds { get; }

    internal IBitmapLock<ColorBgra32> LockTile();
}

public static class BitmapEffectOutputExtensions
{
    public static IBitmapLock<ColorBgra32> LockBgra32(this IBitmapEffectOutput output) => output.LockTile();
}
