using OpenCvSharp;

namespace Enhance.Benchmarks;

/// <summary>A well-exposed sample photo, enlarged.</summary>
internal static class GoodPhoto
{
    public static BgraImage Create(int width, int height)
    {
        var image = new BgraImage(width, height);
        using Mat photo = Cv2.ImRead(Path.Combine(AppContext.BaseDirectory, "coffee.png")), bgra = photo.CvtColor(ColorConversionCodes.BGR2BGRA);
        using Mat enlarged = Mat.FromPixelData(height, width, MatType.CV_8UC4, image.View.FirstRow, image.View.Stride);
        Cv2.Resize(bgra, enlarged, enlarged.Size());
        return image;
    }
}
