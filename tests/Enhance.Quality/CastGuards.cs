using System.Numerics;
using static Enhance.Quality.Guard;

namespace Enhance.Quality;

/// <summary>Fix Color Cast against two classic estimators, under illuminants and a transform that the trainer lacks.</summary>
internal static class CastGuards
{
    private const int Side = 128, SampleStep = 23, Power = 6;

    private static readonly Vector2 Daylight = new(0.3127f, 0.329f);

    /// <summary>CIE A, F4, F2 and D50, a greenish tube, shade at 9,300 K and blue sky at 15,000 K.</summary>
    private static readonly Vector2[] Lights =
    [
        new(0.4476f, 0.4074f), new(0.4402f, 0.4031f), new(0.3721f, 0.3751f), new(0.3457f, 0.3585f), new(0.33f, 0.39f),
        new(0.2848f, 0.2932f), new(0.2637f, 0.2673f),
    ];

    private static readonly Matrix4x4 ToXyz =
        Rows(new(0.4124f, 0.3576f, 0.1805f), new(0.2126f, 0.7152f, 0.0722f), new(0.0193f, 0.1192f, 0.9505f));

    /// <summary>The Bradford transform.</summary>
    private static readonly Matrix4x4 ToCones =
        Rows(new(0.8951f, 0.2664f, -0.1614f), new(-0.7502f, 1.7135f, 0.0367f), new(0.0389f, -0.0685f, 1.0296f));

    private static readonly Lazy<Raster[]> Photos = new(() => Raster.Load(Side, "normal", "portraits", "good"));

    /// <summary>Each photo under two of the lights, in turn.</summary>
    private static readonly Lazy<(Raster Lit, Raster Right)[]> Pairs = new(() =>
    [
        .. from turn in Enumerable.Range(0, 2 * Photos.Value.Length)
           let photo = Photos.Value[turn / 2]
           select (Under(Lights[turn % Lights.Length], photo), photo),
    ]);

    private static readonly Lazy<double> Own =
        new(() => MeanError(photo => photo.Through(Methods.Cast.Defaults.With("restore-contrast", 0))));

    public static IEnumerable<Guard> Guards =>
    [
        Against("shades of grey", lit => Balanced(lit, (light, i) => light[i])),
        Against("grey edge", lit => Balanced(lit, (light, i) => Gradient(light, i, lit.Width))),
        AtMost(4, "cast: mean CIEDE2000 with no cast", () => Photos.Value.Average(photo => Error(Fixed(photo), photo))),
        AtLeast(0.9, "cast: median share of colour that close faces keep", () => ColourKept("dark-skin")),
        AtLeast(0.9, "cast: median share of colour that daylight scenes keep", () => ColourKept("day")),
    ];

    private static Guard Against(string name, Func<Raster, Raster> other) => new($"cast: CIEDE2000 over that of {name}", 0.9, false, () =>
    {
        double theirs = MeanError(other);
        return new Finding(Own.Value / theirs, $" ({Own.Value:F2} against {theirs:F2}; untouched {MeanError(lit => lit):F2})");
    });

    private static Raster Fixed(Raster photo) => photo.Through(Methods.Cast.Defaults);

    private static double ColourKept(string set)
    {
        static double Colour(Raster photo) =>
            photo.Pixels.Average(pixel => Math.Max(Math.Max(pixel.X, pixel.Y), pixel.Z) - Math.Min(Math.Min(pixel.X, pixel.Y), pixel.Z));
        IEnumerable<Raster> coloured = Raster.Load(Side, set).Where(photo => Colour(photo) > 0);
        return Median([.. coloured.Select(photo => Colour(Fixed(photo)) / Colour(photo)).Order()]);
    }

    private static double MeanError(Func<Raster, Raster> correct) => Pairs.Value.Average(pair => Error(correct(pair.Lit), pair.Right));

    private static double Error(Raster result, Raster right) => Enumerable.Range(0, right.Pixels.Length / SampleStep).Average(i =>
        Ciede2000.Between(Lab(result.Pixels[i * SampleStep]), Lab(right.Pixels[i * SampleStep])));

    private static Vector3 Lab(Vector3 pixel) => GreyCast.Lab(Raster.ToBgr(pixel));

    private static Raster Under(Vector2 light, Raster photo)
    {
        static Vector3 Cones(Vector2 xy) => Vector3.Transform(new Vector3(xy.X, xy.Y, 1 - xy.X - xy.Y) / xy.Y, ToCones);
        Matrix4x4.Invert(ToXyz * ToCones, out Matrix4x4 back);
        Matrix4x4 change = ToXyz * ToCones * Matrix4x4.CreateScale(Cones(light) / Cones(Daylight)) * back;
        return photo.Map((pixel, _) => Raster.ToStored(Vector3.Transform(Raster.ToLight(pixel), change)));
    }

    /// <summary>Divides by the Minkowski mean of some evidence in linear light, and keeps the luminance of what it finds.</summary>
    private static Raster Balanced(Raster lit, Func<Vector3[], int, Vector3> evidence)
    {
        Vector3[] light = Array.ConvertAll(lit.Pixels, Raster.ToLight), values = [.. light.Select((_, i) => evidence(light, i))];
        float Norm(int channel) => (float)Math.Pow(values.Average(value => Math.Pow(value[channel], Power)) + 1e-30, 1.0 / Power);
        var found = new Vector3(Norm(0), Norm(1), Norm(2));
        Vector3 gains = new Vector3(Vector3.Transform(found, ToXyz).Y) / found;
        return lit.Map((_, i) => Raster.ToStored(light[i] * gains));
    }

    private static Vector3 Gradient(Vector3[] light, int i, int width)
    {
        Vector3 across = i % width > 0 ? light[i] - light[i - 1] : default, down = i >= width ? light[i] - light[i - width] : default;
        return Vector3.SquareRoot(across * across + down * down);
    }

    private static Matrix4x4 Rows(Vector3 a, Vector3 b, Vector3 c) => new(a.X, b.X, c.X, 0, a.Y, b.Y, c.Y, 0, a.Z, b.Z, c.Z, 0, 0, 0, 0, 1);
}
