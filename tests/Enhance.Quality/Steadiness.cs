using System.Collections.Concurrent;
using Enhance.Cli.Measures;
using static Enhance.Quality.Edits;
using static Enhance.Quality.Guard;

namespace Enhance.Quality;

/// <summary>How little Auto Enhance's result depends on what should not matter. All but the jump are PSNRs against the plain photo's result.</summary>
/// <param name="Jump">The most levels by which the mean moves when the photo is 3% brighter or darker.</param>
/// <param name="Mirrored">Left to right.</param>
/// <param name="Reduced">Enhancing then reducing to half the size, against the reverse order.</param>
/// <param name="Framed">The worse of a white border and black letterbox bars.</param>
/// <param name="Dated">Above a date stamp.</param>
internal readonly record struct Steadiness(double Jump, double Mirrored, double Reduced, double Framed, double Dated)
{
    /// <summary>Below this mean, the lift turns a tenth of a level of the learned remover's guess into several levels.</summary>
    private const double NearlyBlack = 4;

    private static readonly ConcurrentDictionary<Photo, Steadiness> Measured = [];

    public static IEnumerable<Guard> Guards =>
    [
        AtMost(19.5, "3% brighter or darker: worst change of the mean", Worst, OfAll(result => result.Jump)),
        AtLeast(32, "mirrored: worst dB", Worst, OfAll(result => result.Mirrored)),
        AtLeast(28, "half the size: worst dB", Worst, OfAll(result => result.Reduced, nearlyBlack: false)),
        AtLeast(32, "framed: worst dB", Worst, OfAll(result => result.Framed, nearlyBlack: false)),
        AtLeast(24.5, "half the size, nearly black: worst dB", Worst, OfAll(result => result.Reduced, nearlyBlack: true)),
        AtLeast(29.5, "framed, nearly black: worst dB", Worst, OfAll(result => result.Framed, nearlyBlack: true)),
        AtLeast(28, "date stamp: worst dB", Worst, OfAll(result => result.Dated)),
    ];

    private static Figures OfAll(Func<Steadiness, double> figure, bool? nearlyBlack = null) => new(
        () => Photo.AllSets.SelectMany(Photo.Load),
        photo => nearlyBlack is null || nearlyBlack == (MeanLuma(photo.Input.View) < NearlyBlack)
            ? figure(Measured.GetOrAdd(photo, _ => Of(photo.Input)))
            : null);

    private static Steadiness Of(BgraImage photo)
    {
        using BgraImage plain = Enhanced(photo), mirrored = Mirror(plain), reduced = Reduce(plain, 2);
        double Mean(double gain) => Measure(Brighten(photo, gain), MeanLuma, QuickAuto);
        double Framed(int across, int down, uint colour) => Measure(
            Edits.Framed(photo, across, down, colour), result => Psnr.Between(result.Slice(plain.View.Bounds with { X = across, Y = down }), plain.View));
        double mean = Mean(1);
        var aboveStamp = new PixelRect(0, 0, photo.Width, photo.Height - photo.Width / 10);

        return new Steadiness(
            Math.Max(Math.Abs(Mean(1.03) - mean), Math.Abs(Mean(0.97) - mean)),
            Measure(Mirror(photo), result => Psnr.Between(result, mirrored.View)),
            Measure(Reduce(photo, 2), result => Psnr.Between(result, reduced.View)),
            Math.Min(Framed(photo.Width / 20, photo.Width / 20, 0xFFFFFFFF), Framed(0, photo.Height / 6, 0xFF000000)),
            Measure(WithDate(photo), result => Psnr.Between(result.Slice(aboveStamp), plain.View.Slice(aboveStamp))));
    }

    private static double Measure(BgraImage edited, Func<BgraView, double> measure, Settings? settings = null)
    {
        using (edited)
        {
            using BgraImage result = Enhanced(edited, settings);
            return measure(result.View);
        }
    }
}
