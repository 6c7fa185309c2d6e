using System.Numerics;

namespace Enhance.Quality;

internal static class GreyCast
{
    private static readonly float[] Linear =
        [.. Enumerable.Range(0, 256).Select(level => level / 255f).Select(value => value <= 0.04045f ? value / 12.92f : MathF.Pow((value + 0.055f) / 1.055f, 2.4f))];

    /// <summary>How far the mean CIELAB a and b of Auto Enhance's result are off, where the reference has a chroma under 12 and L under 60.</summary>
    public static double Of(Photo photo)
    {
        using BgraImage result = Edits.Enhanced(photo.Input);
        double a = 0, b = 0, count = 0;
        for (int y = 0; y < result.Height; y++)
        {
            for (int x = 0; x < 4 * result.Width; x += 4)
            {
                Vector3 wanted = Lab(photo.Reference.View.Row(y)[x..]);
                if (wanted.X >= 60 || float.Hypot(wanted.Y, wanted.Z) >= 12) continue;
                Vector3 error = Lab(result.View.Row(y)[x..]) - wanted;
                (a, b, count) = (a + error.Y, b + error.Z, count + 1);
            }
        }

        return double.Hypot(a, b) / Math.Max(count, 1);
    }

    public static Vector3 Lab(Span<byte> bgr)
    {
        static float Bend(float value) => value > 0.008856f ? MathF.Cbrt(value) : 7.787f * value + 16f / 116;
        var light = new Vector3(Linear[bgr[2]], Linear[bgr[1]], Linear[bgr[0]]);
        float x = Bend(Vector3.Dot(light, new(0.4124f, 0.3576f, 0.1805f)) / 0.9505f);
        float y = Bend(Vector3.Dot(light, new(0.2126f, 0.7152f, 0.0722f)));
        float z = Bend(Vector3.Dot(light, new(0.0193f, 0.1192f, 0.9505f)) / 1.089f);
        return new Vector3(116 * y - 16, 500 * (x - y), 200 * (y - z));
    }
}
