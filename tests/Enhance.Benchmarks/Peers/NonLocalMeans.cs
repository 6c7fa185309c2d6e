using OpenCvSharp;

namespace Enhance.Benchmarks.Peers;

/// <summary>OpenCV's colour non-local means with its usual windows, on all cores. It is slow, so it gets a crop.</summary>
internal sealed class NonLocalMeans : IDisposable
{
    public const string Key = "nlmeans-crop";
    public const int Pixels = Side * Side;

    private const int Side = 768;

    private readonly Mat source = new(), result = new();

    public NonLocalMeans(BgraView image)
    {
        using Mat bgra = Mat.FromPixelData(Side, Side, MatType.CV_8UC4, image.FirstRow, image.Stride);
        Cv2.CvtColor(bgra, source, ColorConversionCodes.BGRA2BGR);
    }

    public void Run() => Cv2.FastNlMeansDenoisingColored(source, result);

    public void Dispose()
    {
        source.Dispose();
        result.Dispose();
    }
}
