using Enhance.Cli.Measures;
using static Enhance.Quality.Edits;
using static Enhance.Quality.Guard;

namespace Enhance.Quality;

/// <summary>How Auto Enhance behaves on photos that have no reference. Levels are of luma.</summary>
internal static class Conduct
{
    /// <summary>A bracket's well-exposed frame is the one nearest this mean, and its dim frame has this share of that one's.</summary>
    private const double WellExposed = 115, DimShare = 0.4;

    private const int CropShift = 2, Crops = 5, FadeSteps = 12, SampleStep = 3;

    private static readonly Figures NightRise = new("night", photo => Tones.OfResult(photo.Input).Mean - Tones.Of(photo.Input.View).Mean);
    private static readonly Figures FadeRise = new("everyday", RiseInFade), Days = Floors.Decibels("day", lighterThan: 90);

    public static IEnumerable<Guard> Guards =>
    [
        AtMost(22, "night: median rise of the mean", Median, NightRise),
        AtMost(12, "night: percent that rise by over 40", Percent(rise => rise > 40), NightRise),
        AtMost(3, "night: median rise of the darkest twentieth", Median, new("night", RiseOfDarkest)),
        AtLeast(24.9, "day, dulled: mean dB against the original", Mean, new("day", Undulled)),
        AtLeast(0.85, "brackets: median spread, dim over good", Median, Brackets((dim, good) => dim.Deviation / good.Deviation)),
        AtMost(2, "brackets: median darkest twentieth, dim less good", Median, Brackets((dim, good) => dim.Darkest - good.Darkest)),
        AtMost(8, "everyday, fading: median rise of the mean", Median, FadeRise),
        AtMost(20, "everyday, fading: worst rise of the mean", Worst, FadeRise),
        AtMost(6.6, "crops: worst range of the same area's mean", Worst, new(Sample, photo => RangeOverCrops(photo.Input))),
        AtMost(30, "second run: worst change of the mean", Worst, new(Sample, photo => ChangeInSecondRun(photo.Input))),
        AtLeast(28, "day: median dB", Median, Days),
        FewUnder(20, 8, "day: percent under 20 dB", Days),
        FewUnder(20, 6, "good: percent under 20 dB", Floors.Decibels("good")),
        AtLeast(0.85, "sunsets: least share of the colour kept", Worst, new("sunsets", photo => ColourKept(photo.Input))),
        AtLeast(30, "portraits: worst dB", Worst, Floors.Decibels("portraits")),
        AtLeast(30, "dark-skin: median dB", Median, Floors.Decibels("dark-skin", lighterThan: 90)),
    ];

    private static IEnumerable<Photo> Sample() =>
        ((string[])["everyday", "night", "against-light", "over"]).SelectMany(Photo.Load).Where((_, index) => index % SampleStep == 0);

    private static double? RiseOfDarkest(Photo photo) => Tones.OfResult(photo.Input).Darkest - Tones.Of(photo.Input.View).Darkest;

    private static double ColourKept(BgraImage photo)
    {
        // A picture's distance from its grey copy measures its colour.
        static double Colour(BgraImage picture)
        {
            using BgraImage grey = Saturate(picture, 0);
            return Math.Pow(10, -Psnr.Between(picture.View, grey.View) / 20);
        }

        using BgraImage result = Enhanced(photo);
        return Colour(result) / Colour(photo);
    }

    private static double? Undulled(Photo photo)
    {
        if (Tones.Of(photo.Input.View).Mean is < 95 or > 170) return null;
        using BgraImage dim = InLinearLight(photo.Input, light => 0.6 * light + 0.012), dull = Saturate(dim, 0.8), result = Enhanced(dull);
        return Psnr.Between(result.View, photo.Input.View);
    }

    private static Figures Brackets(Func<Tones, Tones, double> compare) => new(
        () => Directory.GetDirectories(Repository.Shared("photos", "brackets")).Order(StringComparer.Ordinal)
            .Select(folder => Nearest($"brackets/{Path.GetFileName(folder)}", WellExposed)),
        good => compare(Tones.OfResult(Nearest(good.Set, DimShare * Tones.Of(good.Input.View).Mean).Input), Tones.OfResult(good.Input)));

    private static Photo Nearest(string set, double mean) =>
        Photo.Load(set).MinBy(frame => Math.Abs(Tones.Of(frame.Input.View).Mean - mean))!;

    /// <summary>The most by which any dimmer copy comes out lighter than any brighter one, over three stops in quarters.</summary>
    private static double? RiseInFade(Photo photo)
    {
        if (Tones.Of(photo.Input.View).Mean <= 100) return null;
        using BgraImage small = Reduce(photo.Input, 2);
        double lowest = double.MaxValue, rise = 0;
        for (int step = 0; step <= FadeSteps; step++)
        {
            using BgraImage dim = InLinearLight(small, light => light * double.Exp2(-step / 4.0));
            using BgraImage result = Enhanced(dim, QuickAuto);
            double mean = MeanLuma(result.View);
            (lowest, rise) = (Math.Min(lowest, mean), Math.Max(rise, mean - lowest));
        }

        return rise;
    }

    private static double RangeOverCrops(BgraImage photo)
    {
        const int spare = CropShift * (Crops - 1);
        using var result = new BgraImage(photo.Width - spare, photo.Height - spare);
        double[] means = new double[Crops];
        for (int crop = 0, shift = 0; crop < Crops; crop++, shift += CropShift)
        {
            Methods.Auto.Apply(photo.View.Slice(result.View.Bounds with { X = shift, Y = shift }), result.View, QuickAuto);
            means[crop] = Tones.Of(result.View.Slice(new(spare - shift, spare - shift, result.Width - spare, result.Height - spare))).Mean;
        }

        return means.Max() - means.Min();
    }

    private static double ChangeInSecondRun(BgraImage photo)
    {
        using BgraImage once = Enhanced(photo);
        return Math.Abs(Tones.OfResult(once).Mean - Tones.Of(once.View).Mean);
    }
}
