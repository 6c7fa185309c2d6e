using System.Diagnostics;
using OpenCvSharp;

namespace Enhance.Quality;

/// <summary>The usual one-step fixes, for comparison.</summary>
internal static class OtherTools
{
    /// <summary>On luma, with clip limit 2 and 8x8 tiles.</summary>
    public static void Clahe(BgraView source, BgraView result)
    {
        using Mat input = Wrap(source), output = Wrap(result);
        using Mat bgr = input.CvtColor(ColorConversionCodes.BGRA2BGR), yCrCb = bgr.CvtColor(ColorConversionCodes.BGR2YCrCb), luma = yCrCb.ExtractChannel(0);
        using CLAHE clahe = Cv2.CreateCLAHE(2, new Size(8, 8));
        clahe.Apply(luma, luma);
        Cv2.InsertChannel(luma, yCrCb, 0);
        Cv2.CvtColor(yCrCb, bgr, ColorConversionCodes.YCrCb2BGR);
        Cv2.CvtColor(bgr, output, ColorConversionCodes.BGR2BGRA);
    }

    public static void AutoLevelAndGamma(string path, BgraView result)
    {
        var start = new ProcessStartInfo("convert", [path, "-auto-level", "-auto-gamma", "png24:-"]) { RedirectStandardOutput = true };
        using Process convert = Process.Start(start)!;
        using var png = new MemoryStream();
        convert.StandardOutput.BaseStream.CopyTo(png);
        convert.WaitForExit();
        if (convert.ExitCode != 0) throw new InvalidOperationException($"ImageMagick failed on {path}.");
        using BgraImage image = ImageFiles.Decode(png.ToArray());
        image.View.CopyTo(result);
    }

    private static Mat Wrap(BgraView view) => Mat.FromPixelData(view.Height, view.Width, MatType.CV_8UC4, view.FirstRow, view.Stride);
}
