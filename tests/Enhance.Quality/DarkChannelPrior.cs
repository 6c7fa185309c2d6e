using System.Numerics;
using OpenCvSharp;

namespace Enhance.Quality;

/// <summary>He, Sun and Tang, "Single Image Haze Removal Using Dark Channel Prior", on stored values, with a guided filter.</summary>
internal static class DarkChannelPrior
{
    private const int Patch = 15, GuideWindow = 61;
    private const float Removed = 0.95f, LeastTransmission = 0.1f, GuideSmoothing = 1e-3f, HaziestShare = 0.001f;

    public static Raster Apply(Raster hazy)
    {
        float[] dark = DarkChannel(hazy, Vector3.One), grey = Array.ConvertAll(hazy.Pixels, pixel => (pixel.X + pixel.Y + pixel.Z) / 3);
        IEnumerable<int> haziest =
            Enumerable.Range(0, dark.Length).OrderByDescending(i => dark[i]).Take((int)(HaziestShare * dark.Length) + 1);
        Vector3 air = hazy.Pixels[haziest.MaxBy(i => grey[i])];
        float[] transmission = Guided(hazy, grey, Array.ConvertAll(DarkChannel(hazy, air), value => 1 - Removed * value));
        return hazy.Map((pixel, i) => air + (pixel - air) / Math.Max(transmission[i], LeastTransmission));
    }

    private static float[] DarkChannel(Raster picture, Vector3 air)
    {
        using Mat window = Cv2.GetStructuringElement(MorphShapes.Rect, new Size(Patch, Patch));
        IEnumerable<float> darkest =
            picture.Pixels.Select(pixel => pixel / air).Select(share => Math.Min(Math.Min(share.X, share.Y), share.Z));
        return Filter(picture, darkest, plane => plane.Erode(window));
    }

    private static float[] Guided(Raster picture, float[] guide, float[] rough)
    {
        float[] Mean(Func<int, float> value) =>
            Filter(picture, Enumerable.Range(0, guide.Length).Select(value), plane => plane.Blur(new Size(GuideWindow, GuideWindow)));
        float[] guides = Mean(i => guide[i]), roughs = Mean(i => rough[i]);
        float[] squares = Mean(i => guide[i] * guide[i]), products = Mean(i => guide[i] * rough[i]);
        float Slope(int i) => (products[i] - guides[i] * roughs[i]) / (squares[i] - guides[i] * guides[i] + GuideSmoothing);
        float[] slopes = Mean(Slope), offsets = Mean(i => roughs[i] - Slope(i) * guides[i]);
        return [.. guide.Select((value, i) => slopes[i] * value + offsets[i])];
    }

    private static float[] Filter(Raster picture, IEnumerable<float> values, Func<Mat, Mat> filter)
    {
        using Mat plane = Mat.FromPixelData(picture.Height, picture.Width, MatType.CV_32F, values.ToArray()), filtered = filter(plane);
        filtered.GetArray(out float[] result);
        return result;
    }
}
