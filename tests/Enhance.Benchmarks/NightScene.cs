using System.Numerics;
using System.Runtime.InteropServices;

namespace Enhance.Benchmarks;

/// <summary>An under-exposed street at dusk with a sensor's noise: sky, textured buildings, lit windows and a lamp. The same at any size.</summary>
internal static class NightScene
{
    private const int Buildings = 14;

    /// <summary>A patch of sky, where all fine detail is noise.</summary>
    public static PixelRect Sky(BgraView scene) => new(scene.Width / 2, scene.Height / 16, scene.Width / 16, scene.Height / 16);

    public static BgraImage Create(int width, int height)
    {
        var image = new BgraImage(width, height);
        BgraView view = image.View;
        Parallel.For(0, height, y =>
        {
            Span<uint> row = MemoryMarshal.Cast<byte, uint>(view.Row(y));
            for (int x = 0; x < width; x++) row[x] = Expose(Light((float)x / width, (float)y / height), Hash(x, y));
        });
        return image;
    }

    /// <summary>Red, green and blue levels at a position from 0 to 1.</summary>
    private static Vector3 Light(float u, float v)
    {
        int building = (int)(u * Buildings);
        if (v < 0.2f + 0.3f * Random(building, 0)) return Vector3.Lerp(new(16, 22, 38), new(52, 40, 44), 2 * v);

        (float across, float down) = (u * Buildings * 5, v * 40);
        bool isWindow = v < 0.8f && across - (int)across > 0.5f && down - (int)down > 0.45f;
        float window = Random((int)across, (int)down + 100);
        if (isWindow && window > 0.93f) return new Vector3(250, 205, 130) * (window * 10 - 9);

        Vector3 surface = v >= 0.8f ? new(0.6f) : isWindow ? new(0.2f) : new(0.5f + 0.5f * Random(building, 1), 0.7f, 0.4f + 0.5f * Random(building, 2));
        float texture = 0.7f + 0.3f * Random((int)(u * 500), (int)(v * 700)) + 0.3f * Random((int)(u * 90), (int)(v * 70));
        float fromLamp = Vector2.DistanceSquared(new(u, v), new(0.3f, 0.75f));
        return surface * texture * (new Vector3(15, 16, 19) + new Vector3(120, 95, 55) / (1 + 150 * fromLamp));
    }

    /// <summary>Adds read and shot noise, about 2.5 levels in the shadows, independently to each channel.</summary>
    private static uint Expose(Vector3 light, ulong bits)
    {
        // The difference of two uniform values from 0 to 1023 has a deviation of 418.
        static float Noise(ulong bits) => ((int)(bits & 1023) - (int)((bits >> 10) & 1023)) / 418f;

        Vector3 noise = new Vector3(Noise(bits), Noise(bits >> 20), Noise(bits >> 40)) * Vector3.SquareRoot(new Vector3(4) + 0.12f * light);
        Vector3 levels = Vector3.Clamp(light + noise + new Vector3(0.5f), Vector3.Zero, new Vector3(255));
        return 0xFF000000 | (uint)(int)levels.X << 16 | (uint)(int)levels.Y << 8 | (uint)(int)levels.Z;
    }

    private static float Random(int x, int y) => (int)(Hash(x, y) >> 48) / 65536f;

    private static ulong Hash(int x, int y)
    {
        ulong bits = (((ulong)y << 32) + (ulong)x + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
