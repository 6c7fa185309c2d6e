using System.Numerics;
using OpenCvSharp;

namespace Enhance.Quality;

/// <summary>A small picture to simulate faults on: stored red, green and blue from 0 to 1, in reading order.</summary>
internal sealed record Raster(int Width, int Height, Vector3[] Pixels)
{
    /// <summary>Each photo of some sets, reduced to a long side.</summary>
    public static Raster[] Load(int side, params string[] sets) =>
    [
        .. sets.SelectMany(set => Directory.GetFiles(Repository.Shared("photos", set)).Order(StringComparer.Ordinal)).Select(path =>
        {
            using Mat photo = Cv2.ImRead(path);
            double scale = Math.Min((double)side / Math.Max(photo.Width, photo.Height), 1);
            using Mat small = photo.Resize(default, scale, scale, InterpolationFlags.Area);
            small.GetArray(out Vec3b[] bgr);
            Vector3[] pixels = [.. bgr.Select(pixel => new Vector3(pixel.Item2, pixel.Item1, pixel.Item0) / 255)];
            return new Raster(small.Width, small.Height, pixels);
        }),
    ];

    public static Vector3 ToLight(Vector3 stored) =>
        Each(stored, value => value <= 0.04045f ? value / 12.92f : MathF.Pow((value + 0.055f) / 1.055f, 2.4f));

    public static Vector3 ToStored(Vector3 light) =>
        Each(light, value => value <= 0.0031308f ? value * 12.92f : 1.055f * MathF.Pow(value, 1 / 2.4f) - 0.055f);

    public static byte[] ToBgr(Vector3 pixel) => [Level(pixel.Z), Level(pixel.Y), Level(pixel.X)];

    /// <summary>The result is clipped, and rounded to 8 bits.</summary>
    public Raster Map(Func<Vector3, int, Vector3> change) =>
        this with { Pixels = [.. Pixels.Select((pixel, i) => Each(change(pixel, i), value => Level(value) / 255f))] };

    public Raster Through(Settings settings)
    {
        using BgraImage source = new(Width, Height), result = new(Width, Height);
        for (int i = 0; i < Pixels.Length; i++)
        {
            Span<byte> bgra = At(source, i);
            (bgra[0], bgra[1], bgra[2], bgra[3]) = (Level(Pixels[i].Z), Level(Pixels[i].Y), Level(Pixels[i].X), byte.MaxValue);
        }

        settings.Method.Apply(source.View, result.View, settings);
        return Map((_, i) => new Vector3(At(result, i)[2], At(result, i)[1], At(result, i)[0]) / 255);
    }

    /// <summary>At most 50, so that an unchanged photo does not decide a mean.</summary>
    public double Decibels(Raster other) => Math.Min(-10 * Math.Log10(Pixels.Zip(other.Pixels, Vector3.DistanceSquared).Average() / 3), 50);

    private static Span<byte> At(BgraImage image, int i) => image.View.Row(i / image.Width)[(i % image.Width * BgraView.BytesPerPixel)..];

    private static byte Level(float value) => (byte)(Math.Clamp(value, 0, 1) * 255 + 0.5f);

    private static Vector3 Each(Vector3 colour, Func<float, float> change) => new(change(colour.X), change(colour.Y), change(colour.Z));
}
