using Enhance.Cli.Containers;
using NetVips;

namespace Enhance.Cli.Imaging;

/// <summary>Brings what libvips read from an AVIF to full range and straight alpha.</summary>
internal static class AvifPixels
{
    /// <summary>Limited range in 8 bits. Deeper samples reach us shifted up to 16, so theirs is 256 times this.</summary>
    private const double LimitedBlack = 16, LimitedWhite = 235;

    private const int Colours = 3;

    /// <param name="decoded">RGB, even for a grey file, and perhaps alpha.</param>
    /// <param name="samples">What the file really holds.</param>
    public static Image From(Image decoded, AvifSamples samples)
    {
        bool[] isLimited =
            [.. Enumerable.Range(0, decoded.Bands).Select(band => band < Colours ? samples.IsLimitedGrey : samples.IsLimitedAlpha)];
        bool isPremultiplied = samples.IsPremultiplied && decoded.Bands > Colours;
        double white = decoded.White(), step = (white + 1) / 256, gain = white / ((LimitedWhite - LimitedBlack) * step);

        // Shifting leaves the highest sample of 10 or 12 bits short of white.
        double shiftedWhite = white + 1 - (white + 1) / (1 << (int)decoded.Get(VipsField.BitsPerSample));
        if (!isPremultiplied && !isLimited.Contains(true) && shiftedWhite == white) return decoded.Copy();

        using Image expanded = decoded.Linear(
            [.. isLimited.Select(limited => limited ? gain : white / shiftedWhite)],
            [.. isLimited.Select(limited => limited ? -LimitedBlack * step * gain : 0)]);

        // Lossy samples overshoot their range, and colour must not be divided by such an alpha.
        using Image full = expanded.Clamp(min: 0, max: white);
        using Image straight = isPremultiplied ? full.Unpremultiply(maxAlpha: white) : full.Copy();
        return straight.Rounded(decoded.Format);
    }
}
