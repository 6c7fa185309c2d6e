using Enhance.Cli.Containers;
using NetVips;
using static NetVips.Enums;

namespace Enhance.Cli.Imaging;

/// <summary>Finishes what libvips read from a TIFF that was presented to it as a simpler one.</summary>
internal static class TiffPixels
{
    /// <summary>The colour channels, rightly named, and alpha if there is any.</summary>
    /// <param name="planes">One image, or one for each of <see cref="TiffSamples.Planes"/>.</param>
    /// <param name="samples">What the file really holds.</param>
    public static Image From(Image[] planes, TiffSamples samples)
    {
        using Image stored = planes.Length == 1 ? planes[0].Copy() : planes[0].Bandjoin(planes[1..]);

        // libvips expands a palette, and adds an opaque channel to some images.
        int colours = samples.Photometric == Photometric.Palette && stored.Bands >= 3 ? 3 : Math.Min(samples.Colours, stored.Bands);
        int alphaBand = samples.Alpha < 0 ? -1 : colours + (samples.IsReadByPlane ? 0 : samples.Alpha);
        using Image channels = stored.ExtractBand(0, n: colours);
        using Image colour = samples.NeedsConversion ? Convert(channels, samples)
            : samples.IsReadByPlane && colours > 1 ? channels.Copy(interpretation: colours == 4 ? Interpretation.Cmyk : Interpretation.Srgb) : channels.Copy();
        if (alphaBand < 0 || alphaBand >= stored.Bands) return colour.Copy();

        using Image alpha = stored[alphaBand], whole = colour.Bandjoin(alpha);
        if (!(samples.IsReadByPlane && samples.IsPremultiplied)) return whole.Copy();
        using Image straight = whole.Unpremultiply(maxAlpha: whole.White());
        return straight.Rounded(whole.Format);
    }

    private static Image Convert(Image stored, TiffSamples samples)
    {
        double white = stored.White(), middle = (white + 1) / 2;
        if (samples.Photometric == Photometric.YCbCr)
        {
            (double[] range, double red, double green, double blue) = (samples.Ranges ?? [0, white, middle, white, middle, white], samples.LumaWeights[0], samples.LumaWeights[1], samples.LumaWeights[2]);
            double[] gains = [white / (range[1] - range[0]), (middle - 1) / (range[3] - range[2]), (middle - 1) / (range[5] - range[4])];
            using Image centred = stored.Linear(gains, [-range[0] * gains[0], -range[2] * gains[1], -range[4] * gains[2]]);
            using Image matrix = Image.NewFromArray(new[,] { { 1, 0, 2 - 2 * red }, { 1, -blue * (2 - 2 * blue) / green, -red * (2 - 2 * red) / green }, { 1, 2 - 2 * blue, 0 } });
            using Image rgb = centred.Recomb(matrix), rounded = rgb.Rounded(stored.Format);
            return rounded.Copy(interpretation: Interpretation.Srgb);
        }

        // TIFF's own Lab has signed a and b, and ICC's counts them from the middle.
        double sign = samples.Photometric == Photometric.Lab ? middle : 0, step = 128 / middle;
        using Image unsigned = stored.BooleanConst(OperationBoolean.Eor, [0, sign, sign]), lab = unsigned.Linear([100 / white, step, step], [0, -128, -128]), typed = lab.Copy(interpretation: Interpretation.Lab);
        using Image shown = typed.Colourspace(stored.Format == BandFormat.Uchar ? Interpretation.Srgb : Interpretation.Rgb16);
        return shown.WithProfile(null);
    }
}
