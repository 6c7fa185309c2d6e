using PaintDotNet.Rendering;

namespace PaintDotNet.Imaging;

public interface IBitmapSource : IDisposable
{
    SizeInt32 Size { get; }
}
