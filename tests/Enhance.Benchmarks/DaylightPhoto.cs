using OpenCvSharp;

namespace Enhance.Benchmarks;

/// <summary>A sample photo, enlarged and slightly dulled, as most snapshots are.</summary>
internal static class DaylightPhoto
{
    /// <summary>The share of the contrast that is left, and the level of black.</summary>
    private const double Contrast = 0.82, Black = 18;

    public static BgraImage Create(int width, int height)
    {
        var image = new BgraImage(width, height);
        using Mat photo = Cv2.ImRead(Path.Combine(AppContext.BaseDirectory, "coffee.png"));
        photo.ConvertTo(photo, photo.Type(), Contrast, Black);
        using Mat bgra = photo.CvtColor(ColorConversionCodes.BGR2BGRA);
        using Mat enlarged = Mat.FromPixelData(height, width, MatType.CV_8UC4, image.View.FirstRow, image.View.Stride);
        Cv2.Resize(bgra, enlarged, enlarged.Size());
        return image;
    }
}
