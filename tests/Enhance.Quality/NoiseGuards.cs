using Enhance.Cli.Measures;
using OpenCvSharp;
using static Enhance.Quality.Guard;

namespace Enhance.Quality;

/// <summary>Remove Noise against the means of many frames, and Auto Enhance on two kinds of noise that a lift brings out.</summary>
internal static class NoiseGuards
{
    /// <summary>The trouble pictures show a portrait up to this share of their width, and a bare wall beyond.</summary>
    private const double PortraitWidth = 0.76;

    /// <summary>So that one unchanged photo does not decide a mean.</summary>
    private const double MostDecibels = 60;

    private const int JpegBlock = 8;

    private static readonly Settings Plain = Methods.Denoise.Defaults.With("keep-grain", 0).With("sharpen", 0);

    public static IEnumerable<Guard> Guards =>
    [
        AtLeast(38.7, "denoise, noisy: mean dB", Mean, Decibels("noisy")),
        AtLeast(34, "denoise, noisy-raw: mean dB", Mean, Decibels("noisy-raw")),
        AtLeast(45, "denoise, normal: mean dB", Mean, Decibels("normal")),
        AtLeast(30, "denoise, good: worst dB", Worst, Decibels("good")),
        AtMost(1, "denoise, noisy: worst change of the mean", Worst, new("noisy", ChangeOfMean)),
        AtMost(0.3, "denoise, coarse noise: share of the wall's colour noise left", () =>
            Judge("coarse-noise.png", (off, on) => ColourNoise(on) / ColourNoise(off))),
        AtMost(1.4, "denoise, JPEG blocks: steps on the grid over those elsewhere", () => Judge("jpeg-blocks.jpg", GridSteps)),
    ];

    private static Figures Decibels(string set) => new(set, photo =>
    {
        using BgraImage result = Edits.Enhanced(photo.Input, Plain);
        return Math.Min(Psnr.Between(result.View, photo.Reference.View), MostDecibels);
    });

    private static double? ChangeOfMean(Photo photo)
    {
        using BgraImage result = Edits.Enhanced(photo.Input, Methods.Denoise.Defaults);
        return Math.Abs(Tones.Of(result.View).Mean - Tones.Of(photo.Input.View).Mean);
    }

    /// <summary>
    /// Of Auto Enhance's results without and with noise reduction. Infinite if real edges are lost, so that a blur cannot pass.
    /// </summary>
    private static double Judge(string file, Func<Mat, Mat, double> measure)
    {
        using BgraImage picture = ImageFiles.Load(Repository.Shared("trouble", file));
        using Mat off = Enhanced(picture, strength: 0), on = Enhanced(picture, strength: 100);
        return EdgesKept(off, on, 0) > 0.8 && EdgesKept(off, on, 1) > 0.5 && EdgesKept(off, on, 2) > 0.5
            ? measure(off, on)
            : double.PositiveInfinity;
    }

    /// <summary>Blue, green and red, from 0 to 1.</summary>
    private static Mat Enhanced(BgraImage picture, int strength)
    {
        using BgraImage result = Edits.Enhanced(picture, Methods.Auto.Defaults.With("noise-reduction", strength));
        using Mat bgra = Mat.FromPixelData(result.Height, result.Width, MatType.CV_8UC4, result.View.FirstRow, result.View.Stride);
        using Mat bgr = bgra.CvtColor(ColorConversionCodes.BGRA2BGR);
        var values = new Mat();
        bgr.ConvertTo(values, MatType.CV_32F, 1 / 255.0);
        return values;
    }

    private static Mat Channel(Mat picture, ColorConversionCodes space, int channel, double left, double right, double border = 0)
    {
        int Down(double share) => (int)(share * picture.Height);
        using Mat part = picture[Down(border), Down(1 - border), (int)(left * picture.Width), (int)(right * picture.Width)];
        using Mat converted = part.CvtColor(space);
        return converted.ExtractChannel(channel);
    }

    private static float[] Blurred(Mat plane, double sigma)
    {
        using Mat blurred = sigma > 0 ? plane.GaussianBlur(default, sigma) : plane.Clone();
        blurred.GetArray(out float[] values);
        return values;
    }

    private static double[] Band(Mat plane, double fine, double coarse) =>
        [.. Blurred(plane, fine).Zip(Blurred(plane, coarse), (upper, lower) => (double)upper - lower)];

    private static double EdgesKept(Mat off, Mat on, int channel)
    {
        using Mat before = Channel(off, ColorConversionCodes.BGR2Lab, channel, 0, PortraitWidth);
        using Mat after = Channel(on, ColorConversionCodes.BGR2Lab, channel, 0, PortraitWidth);
        (double Before, double After)[] strongest = [.. Band(before, 1, 4).Zip(Band(after, 1, 4))
            .OrderByDescending(edge => Math.Abs(edge.First)).Take(before.Width * before.Height * 3 / 100)];
        return strongest.Sum(edge => edge.Before * edge.After) / strongest.Sum(edge => edge.Before * edge.Before);
    }

    private static double ColourNoise(Mat picture) => Math.Sqrt(((int[])[1, 2]).Average(channel =>
    {
        using Mat wall = Channel(picture, ColorConversionCodes.BGR2Lab, channel, 0.82, 0.98, border: 0.05);
        return Band(wall, 0, 12).Average(value => value * value);
    }));

    /// <summary>In the smoother half of the portrait.</summary>
    private static double GridSteps(Mat off, Mat on)
    {
        using Mat before = Channel(off, ColorConversionCodes.BGR2GRAY, 0, 0, PortraitWidth), soft = before.GaussianBlur(default, 2);
        using Mat after = Channel(on, ColorConversionCodes.BGR2GRAY, 0, 0, PortraitWidth), slope = new();
        using Mat across = soft.Sobel(MatType.CV_32F, 1, 0, ksize: 1), down = soft.Sobel(MatType.CV_32F, 0, 1, ksize: 1);
        Cv2.Magnitude(across, down, slope);
        (float[] busy, float[] luma, int width) = (Blurred(slope, 3), Blurred(after, 0), after.Width);
        float median = busy.Order().ElementAt(busy.Length / 2);
        double MeanStep(int step, Func<int, int> place, bool onGrid) => Enumerable.Range(0, luma.Length)
            .Where(i => place(i) > 0 && busy[i] < median && place(i) % JpegBlock == 0 == onGrid)
            .Average(i => Math.Abs(luma[i] - luma[i - step]));
        double Steps(bool onGrid) => MeanStep(1, i => i % width, onGrid) + MeanStep(width, i => i / width, onGrid);
        return Steps(onGrid: true) / Steps(onGrid: false);
    }
}
