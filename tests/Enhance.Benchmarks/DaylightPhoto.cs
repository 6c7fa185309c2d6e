using OpenCvSharp;

namespace Enhance.Benchmarks;

/// <summary>A sample photo, enlarged and slightly dulled, as most snapshots are.</summary>
internal static class DaylightPhoto
{
    /// <summary>The share of the contrast that is left, and the level of black.</summary>
    private const double Contrast = 0.82, Black = 18;

    private const double VeilLevel = 220;

    public static BgraImage Create(int width, int height) => Create(width, height, Scalar.All(Contrast), Black);

    /// <summary>With a blue cast.</summary>
    public static BgraImage InShade(int width, int height) => Create(width, height, new Scalar(1, 0.85, 0.6), black: 0);

    /// <summary>The thickness is the share of each pixel that is veil.</summary>
    public static BgraImage Veiled(int width, int height, double thickness) =>
        Create(width, height, Scalar.All(1 - thickness), thickness * VeilLevel);

    private static BgraImage Create(int width, int height, Scalar gains, double black)
    {
        var image = new BgraImage(width, height);
        using Mat photo = Cv2.ImRead(Path.Combine(AppContext.BaseDirectory, "coffee.png"));
        using Mat mix = Mat.FromArray(new[,] { { gains.Val0, 0, 0, black }, { 0, gains.Val1, 0, black }, { 0, 0, gains.Val2, black } });
        Cv2.Transform(photo, photo, mix);
        using Mat bgra = photo.CvtColor(ColorConversionCodes.BGR2BGRA);
        using Mat enlarged = Mat.FromPixelData(height, width, MatType.CV_8UC4, image.View.FirstRow, image.View.Stride);
        Cv2.Resize(bgra, enlarged, enlarged.Size());
        return image;
    }
}
