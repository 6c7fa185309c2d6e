using PaintDotNet.Imaging;

namespace PaintDotNet.Effects;

public interface IEffectEnvironment
{
    internal IEffectInputBitmap<ColorBgra32> OpenSource();
}

public interface IBitmapEffectEnvironment : IEffectEnvironment
{
    IBitmapEffectDocumentInfo Document { get; }

    IBitmapEffectSelectionInfo Selection { get; }
}

public static class EffectEnvironmentExtensions
{
    public static IEffectInputBitmap<ColorBgra32> GetSourceBitmapBgra32(this IEffectEnvironment environment) => environment.OpenSource();
}
