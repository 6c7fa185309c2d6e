using OpenCvSharp;

namespace Enhance.Benchmarks;

/// <summary>The yardstick: OpenCV's CLAHE on the luma of a colour image, on all cores, with every buffer reused.</summary>
internal sealed class Clahe : IDisposable
{
    private readonly CLAHE clahe = Cv2.CreateCLAHE(clipLimit: 2, new Size(8, 8));
    private readonly Mat source = new(), yCrCb = new(), luma = new(), equalised = new(), result = new();

    public Clahe(BgraView image)
    {
        Cv2.SetNumThreads(Environment.ProcessorCount);
        using Mat bgra = Mat.FromPixelData(image.Height, image.Width, MatType.CV_8UC4, image.FirstRow, image.Stride);
        Cv2.CvtColor(bgra, source, ColorConversionCodes.BGRA2BGR);
    }

    public void Run()
    {
        Cv2.CvtColor(source, yCrCb, ColorConversionCodes.BGR2YCrCb);
        Cv2.ExtractChannel(yCrCb, luma, 0);
        clahe.Apply(luma, equalised);
        Cv2.InsertChannel(equalised, yCrCb, 0);
        Cv2.CvtColor(yCrCb, result, ColorConversionCodes.YCrCb2BGR);
    }

    public void Dispose()
    {
        foreach (IDisposable part in new IDisposable[] { clahe, source, yCrCb, luma, equalised, result }) part.Dispose();
    }
}
