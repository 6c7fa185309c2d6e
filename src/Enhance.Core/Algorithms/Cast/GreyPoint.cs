using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Cast;

/// <summary>The area around a point that the user says is grey.</summary>
internal readonly struct GreyPoint
{
    /// <summary>The area is wide enough to even out noise, and narrow enough for a collar or a grey card.</summary>
    private const int RadiiPerSide = 160, LeastRadius = 2, MostRadius = 40;

    private const float BlackBelow = 12 * Rgb.PerLevel, BurntAbove = 250 * Rgb.PerLevel, TransparentBelow = 0.02f;

    /// <summary>A channel with less than this share of luma is first rebuilt up to it.</summary>
    private const float LeastShare = 0.4f;

    /// <summary>Red, green, blue and alpha.</summary>
    private readonly Vector4 mean;

    /// <summary>The point is in percent of the image, and need not be selected.</summary>
    public GreyPoint(Scene scene, float across, float down)
    {
        PixelRect image = scene.Source.Bounds;
        int radius = Math.Clamp(Math.Min(image.Width, image.Height) / RadiiPerSide, LeastRadius, MostRadius);
        static int Pixel(double percent, int length) => Math.Min((int)(percent / 100 * length), length - 1);
        PixelRect area = new PixelRect(Pixel(across, image.Width), Pixel(down, image.Height), 1, 1).Inflate(radius).Intersect(image);
        Scene unselected = scene.Unselected;
        PixelRun run = default;
        Vector4 sum = default;
        for (int y = area.Y; y < area.Bottom; y++)
        {
            unselected.Read(area.X, y, area.Width, ref run);
            for (int x = 0; x < area.Width; x++) sum += new Vector4(run.Red[x], run.Green[x], run.Blue[x], 1) * run.Weight[x];
        }

        mean = (sum / Math.Max(sum.W, Tiny)) with { W = sum.W / (area.Width * area.Height) };
    }

    /// <summary>Why the point says nothing about the light; null if it does.</summary>
    public string? Problem =>
        mean.W < TransparentBelow ? "the gray point is on a transparent area, so no cast was removed; choose a visible one"
        : Thumbnail.Brightest(mean) < BlackBelow ? "the gray point is on black, so no cast was removed; choose a lighter area"
        : Thumbnail.Darkest(mean) > BurntAbove ? "the gray point is on burned-out white, so no cast was removed; choose a darker area"
        : null;

    /// <summary>Takes each channel of the point to its luma.</summary>
    public Balance Neutralise()
    {
        const float slope = ChannelLevels.EndSlope;
        Vector3 own = new(mean.X, mean.Y, mean.Z), luma = new(Thumbnail.Luma(mean)), donors = Balance.Donors(own);
        Vector3 raised = Vector3.Max(own, Vector3.Min(LeastShare * luma, donors));
        return new Balance
        {
            Rebuilt = (raised - own) / Vector3.Max(donors - own, new Vector3(Tiny)),
            White = (1 - slope) * raised / (luma - slope * own),
        };
    }
}
