using Enhance.Cli.Measures;
using static Enhance.Quality.Guard;

namespace Enhance.Quality;

/// <summary>Auto Enhance against references. These reward flat pictures, so they are floors and not aims.</summary>
internal static class Floors
{
    public static IEnumerable<Guard> Guards =>
    [
        AtLeast(19, "dark: mean dB", Mean, Decibels("dark")),
        AtLeast(0.8, "dark: mean SSIM", Mean, new("dark", photo => photo.Judge(Methods.Auto.Defaults).Ssim)),
        AtMost(4.8, "dark: mean cast of the greys", Mean, new("dark", photo => GreyCast.Of(photo))),
        AtLeast(18.5, "under: mean dB", Mean, Decibels("under")),
        AtLeast(16.1, "over: mean dB", Mean, Decibels("over")),
        AtLeast(20, "bright: mean dB", Mean, Decibels("bright")),
        AtLeast(2.3, "against-light: median gain of the shadows", Median, new("against-light", photo => Backlighting.Of(photo).ShadowGain)),
        AtMost(0.5, "against-light: worst rise in clipping", Worst, new("against-light", photo => Backlighting.Of(photo).NewlyClipped)),
    ];

    /// <summary>Against each photo's reference, or the photo itself. Only for those whose mean is above a level.</summary>
    public static Figures Decibels(string set, double lighterThan = -1) => new(set, photo =>
    {
        if (Tones.Of(photo.Input.View).Mean <= lighterThan) return null;
        using BgraImage result = Edits.Enhanced(photo.Input);
        return Psnr.Between(result.View, photo.Reference.View);
    });
}
