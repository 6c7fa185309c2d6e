using NetVips;
using static NetVips.Enums;

namespace Enhance.Cli.Imaging;

/// <summary>Brings any decoded image to 8-bit grey or RGB. Stored values are kept, as Paint.NET keeps them, unless they are CMYK or Lab.</summary>
internal static class EightBit
{
    public static Image From(Image decoded, ICollection<string> warnings)
    {
        int bits = decoded.Format switch
        {
            BandFormat.Uchar or BandFormat.Char => 8,
            BandFormat.Ushort or BandFormat.Short => 16,
            BandFormat.Double => 64,
            _ => 32,
        };
        if (bits > 8) warnings.Add($"it has {bits} bits per channel and was processed at 8");

        using Image colour = InRgbOrGrey(decoded);
        using Image bytes = colour.Format switch
        {
            BandFormat.Uchar => colour.Copy(),
            BandFormat.Ushort => Scale(colour, ushort.MaxValue),
            BandFormat.Uint => Scale(colour, uint.MaxValue),
            BandFormat.Float or BandFormat.Double => Scale(colour, 1),
            _ => throw new UserException("its samples are signed or complex numbers, not a photo's levels"),
        };

        int bandsWithAlpha = decoded.Interpretation is Interpretation.Bw or Interpretation.Grey16 ? 2 : 4;
        if (bytes.Bands <= bandsWithAlpha) return bytes.Copy();
        warnings.Add("its channels beyond colour and alpha were left out");
        return bytes.ExtractBand(0, n: bandsWithAlpha);
    }

    private static Image InRgbOrGrey(Image decoded) => decoded.Interpretation switch
    {
        // "cmyk" is the press profile built into libvips, for files that bring none.
        Interpretation.Cmyk => decoded.IccTransform("srgb", intent: Intent.Relative, blackPointCompensation: true, embedded: true, inputProfile: "cmyk", depth: 8),
        Interpretation.Lab or Interpretation.Labq or Interpretation.Labs or Interpretation.Xyz => FromLab(decoded),
        _ => decoded.Copy(),
    };

    private static Image FromLab(Image decoded)
    {
        using Image rgb = decoded.Colourspace(Interpretation.Srgb);
        return rgb.Mutate(image => image.Remove(VipsField.Profile));
    }

    private static Image Scale(Image image, double white) => image.Linear([255 / white], [0.5], uchar: true);
}
