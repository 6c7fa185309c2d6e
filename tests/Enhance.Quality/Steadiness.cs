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
    private static readonly ConcurrentDictionary<Photo, Steadiness> Measured = [];

    public static IEnumerable<Guard> Guards =>
    [
        AtMost(12, "3% brighter or darker: worst change of the mean", Worst, OfAll(result => result.Jump)),
        AtLeast(32, "mirrored: worst dB", Worst, OfAll(result => result.Mirrored)),
        AtLeast(28, "half the size: worst dB", Worst, OfAll(result => result.Reduced)),
        AtLeast(32, "framed: worst dB", Worst, OfAll(result => result.Framed)),
        AtLeast(28, "date stamp: worst dB", Worst, OfAll(result => result.Dated)),
    ];

    private static Figures OfAll(Func<Steadiness, double> figure) =>
        new(() => Photo.AllSets.SelectMany(Photo.Load), photo => figure(Measured.GetOrAdd(photo, _ => Of(photo.Input))));

    private static Steadiness Of(BgraImage photo)
    {
        using BgraImage plain = Enhanced(photo), mirrored = Mirror(plain), reduced = Reduce(plain, 2);
        double Jump(double gain) => Measure(Brighten(photo, gain), result => Math.Abs(MeanLuma(result) - MeanLuma(plain.View)));
        double Framed(int across, int down, uint colour) => Measure(
            Edits.Framed(photo, across, down, colour), result => Psnr.Between(result.Slice(plain.View.Bounds with { X = across, Y = down }), plain.View));
        var aboveStamp = new PixelRect(0, 0, photo.Width, photo.Height - photo.Width / 10);

        return new Steadiness(
            Math.Max(Jump(1.03), Jump(0.97)),
            Measure(Mirror(photo), result => Psnr.Between(result, mirrored.View)),
            Measure(Reduce(photo, 2), result => Psnr.Between(result, reduced.View)),
            Math.Min(Framed(photo.Width / 20, photo.Width / 20, 0xFFFFFFFF), Framed(0, photo.Height / 6, 0xFF000000)),
            Measure(WithDate(photo), result => Psnr.Between(result.Slice(aboveStamp), plain.View.Slice(aboveStamp))));
    }

    private static double Measure(BgraImage edited, Func<BgraView, double> measure)
    {
        using (edited)
        {
            using BgraImage result = Enhanced(edited);
            return measure(result.View);
        }
    }
}
