using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Noise.Learned;

/// <summary>The gauge's reading of a picture, from squares all over the selection.</summary>
/// <param name="Tones">From black to white.</param>
/// <param name="ColourNoise">Chroma's deviation in means of 2 x 2 pixels, where the picture is smooth.</param>
internal sealed record NoiseReading(ToneNoise[] Tones, float ColourNoise)
{
    /// <summary>Long sides. Reducing a photo this far leaves little of its grain.</summary>
    private const float Small = 600, Large = 1200;

    /// <summary>The most noise that a small picture is believed to have: by itself, and as a multiple of its colour noise.</summary>
    private const float MostGrain = 2.7f * Rgb.PerLevel, MostPerColourNoise = 3;

    private const int SampleCount = 768, Side = NoiseSample.Side, JpegBlock = NoiseSample.JpegBlock;

    /// <summary>Colour noise over the typical level: at most the first if it is noise, and the second where all is detail.</summary>
    private const float MostOfNoise = 0.53f, AllDetail = 0.9f;

    /// <summary>Falls to 0 where even the smoothest squares hold detail, so that the gauge has had nothing to go by.</summary>
    public float Footing => Soft.Ramp(ColourNoise / Typical, AllDetail, MostOfNoise);

    private float Typical { get; } = Tones.Sum(tone => tone.Share * tone.Level);

    /// <summary>Null if no square is wholly visible.</summary>
    public static NoiseReading? Take(Scene scene)
    {
        if (scene.Bounds.IsEmpty || Math.Min(scene.Source.Width, scene.Source.Height) < Side) return null;
        List<PixelRect> areas = [];
        if (scene.Bounds.Area > SampleCount * Side * Side) areas = Sampling.Patches(scene, 0, SampleCount, Side, Side);
        else for (int y = scene.Bounds.Y; y < scene.Bounds.Bottom; y += Side) areas.Add(scene.Bounds with { Y = y, Height = Side });
        NoiseGauge gauge = NoiseModel.Shipped.Gauge;
        return gauge.Count(Sampling.Gather(scene, areas, group => Poll(scene, group, gauge)));
    }

    /// <summary>
    /// The share of the reading to believe. The gauge sees only samples, and cannot know that a picture is small,
    /// where strong grey grain without colour noise is far more likely the weave of a cloth.
    /// </summary>
    public float Credibility(PixelRect image)
    {
        float smallness = Soft.Ramp(Math.Max(image.Width, image.Height), Large, Small);
        return float.Lerp(1, Math.Min(Math.Max(MostGrain, MostPerColourNoise * ColourNoise) / Typical, 1), smallness);
    }

    private static NoiseGauge.Ballot Poll(Scene scene, List<PixelRect> areas, NoiseGauge gauge)
    {
        var ballot = new NoiseGauge.Ballot();
        PixelRun run = default;
        PixelRect bounds = scene.Bounds;
        foreach (PixelRect area in areas)
        {
            var squares = new Tiling(area.Intersect(bounds), Side, Side);
            for (int i = 0; i < squares.Count; i++)
            {
                if (!scene.HasWeight(squares[i])) continue;
                int x = OnGrid(squares[i].X, bounds.X, bounds.Right, scene.Source.Width);
                int y = OnGrid(squares[i].Y, bounds.Y, bounds.Bottom, scene.Source.Height);
                if (NoiseSample.At(scene.Source, x, y, ref run) is { } sample) gauge.Cast(sample, ballot);
            }
        }

        return ballot;
    }

    /// <summary>
    /// A square starts on JPEG's grid where it can do so within the bounds. From bounds that are too thin, it sticks out.
    /// </summary>
    private static int OnGrid(int place, int start, int end, int length)
    {
        int first = (start + JpegBlock - 1) & -JpegBlock, last = (end - Side) & -JpegBlock;
        return first <= last ? Math.Clamp(place & -JpegBlock, first, last) : Math.Clamp((start + end - Side) / 2, 0, length - Side);
    }
}
