using PaintDotNet.Imaging;

namespace PaintDotNet.Effects;

public interface IEffectDocumentInfo
{
    IColorContext ColorContext { get; }
}

public interface IBitmapEffectDocumentInfo : IEffectDocumentInfo;
