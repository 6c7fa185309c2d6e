using PaintDotNet.Imaging;
using PaintDotNet.Rendering;

namespace PaintDotNet.Effects;

public interface IEffectSelectionInfo
{
    IEffectInputBitmap<ColorAlpha8> MaskBitmap { get; }

    RectInt32 RenderBounds { get; }

    IReadOnlyList<RectInt32> RenderScans { get; }
}

public interface IBitmapEffectSelectionInfo : IEffectSelectionInfo;
