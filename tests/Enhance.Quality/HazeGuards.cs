using System.Numerics;
using static Enhance.Quality.Guard;

namespace Enhance.Quality;

/// <summary>Remove Haze on simulated haze, which thickens towards the top and is patchy, and on clear photos.</summary>
internal static class HazeGuards
{
    private const int Side = 400, DayStep = 4;
    private const float LeastDensity = 0.4f, MostDensity = 1.3f, NearestDepth = 0.25f, Patchiness = 0.15f;
    private const float LeastAir = 0.7f, MostAir = 0.95f, MostRedLack = 0.08f, MostGreenLack = 0.03f;

    /// <summary>In linear light, this much of the density looks about as thick.</summary>
    private const float LinearDensity = 0.6f;

    private static readonly Lazy<Raster[]> Day = new(() => Raster.Load(Side, "day"));
    private static readonly Lazy<Raster[]> Clear =
        new(() => [.. Raster.Load(Side, "normal"), .. Day.Value.Where((_, i) => i % DayStep == 0)]);

    public static IEnumerable<Guard> Guards =>
    [
        Lead(1, "linear light", linear: true),

        // A darker result leads by more, but grades worse blind.
        Lead(0.15, "stored values", linear: false),
        AtLeast(26, "haze: mean dB of day against itself", () => Day.Value.Average(photo => Cleared(photo).Decibels(photo))),
    ];

    private static Guard Lead(double limit, string name, bool linear) =>
        new($"haze: dB ahead of the dark channel prior, mixed in {name}", limit, true, () =>
        {
            Raster[] hazy = [.. Clear.Value.Select((photo, seed) => Hazy(photo, new Random(seed), linear))];
            double Score(Func<Raster, Raster> clear) => hazy.Zip(Clear.Value, (photo, right) => clear(photo).Decibels(right)).Average();
            (double own, double theirs) = (Score(Cleared), Score(DarkChannelPrior.Apply));
            return new Finding(own - theirs, $" ({own:F2} against {theirs:F2}; untouched {Score(photo => photo):F2})");
        });

    private static Raster Cleared(Raster photo) => photo.Through(Methods.Haze.Defaults);

    private static Raster Hazy(Raster photo, Random random, bool linear)
    {
        float Between(float low, float high) => float.Lerp(low, high, random.NextSingle());
        float density = Between(LeastDensity, MostDensity) * (linear ? LinearDensity : 1), phase = Between(0, MathF.Tau);
        Vector3 air = Between(LeastAir, MostAir) * new Vector3(1 - Between(0, MostRedLack), 1 - Between(0, MostGreenLack), 1);
        Vector3 airLight = Raster.ToLight(air);
        return photo.Map((pixel, i) =>
        {
            (float across, float down) = ((float)(i % photo.Width) / photo.Width, (float)(i / photo.Width) / photo.Height);
            float depth = float.Lerp(1, NearestDepth, down) + Patchiness * MathF.Sin(phase + MathF.Tau * across);
            float transmission = MathF.Exp(-density * depth);
            return linear
                ? Raster.ToStored(Vector3.Lerp(airLight, Raster.ToLight(pixel), transmission))
                : Vector3.Lerp(air, pixel, transmission);
        });
    }
}
