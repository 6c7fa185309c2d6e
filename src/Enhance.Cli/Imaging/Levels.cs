using Enhance.Cli.Metadata;
using NetVips;
using static NetVips.Enums;

namespace Enhance.Cli.Imaging;

/// <summary>Brings any decoded image to 8 or 16 bits of grey or RGB. Stored values are kept, as Paint.NET keeps them, unless they are CMYK, Lab or linear floats.</summary>
internal static class Levels
{
    /// <param name="decoded">With no channels beyond colour and alpha.</param>
    /// <param name="wanted">Null for what the file has.</param>
    /// <param name="untaggedIsLinear">How to take floats that have no profile.</param>
    /// <param name="warnings">Hears of precision that is lost unasked.</param>
    public static Image From(Image decoded, BitDepth? wanted, bool untaggedIsLinear, ICollection<string> warnings)
    {
        int bits = decoded.Format switch
        {
            BandFormat.Uchar or BandFormat.Char => 8,
            BandFormat.Ushort or BandFormat.Short => 16,
            BandFormat.Double => 64,
            _ => 32,
        };
        bool deep = wanted is null ? bits > 8 : wanted == BitDepth.Sixteen;
        bool isFloat = decoded.Format is BandFormat.Float or BandFormat.Double;
        if (bits > 16 && deep) warnings.Add($"it has {bits} bits per channel and was processed at 16{(isFloat ? ", with anything above white clipped" : "")}");

        using Image colour = decoded.Interpretation switch
        {
            // "cmyk" is the press profile built into libvips, for files that bring none.
            Interpretation.Cmyk => decoded.IccTransform("srgb", intent: Intent.Relative, blackPointCompensation: true, embedded: true, inputProfile: "cmyk", depth: deep ? 16 : 8),
            Interpretation.Lab or Interpretation.Labq or Interpretation.Labs or Interpretation.Xyz => FromLab(decoded, deep),
            _ => isFloat && deep && (untaggedIsLinear || decoded.IccProfile() is not null) ? Encoded(decoded) : decoded.Copy(),
        };
        double white = colour.Format switch
        {
            BandFormat.Uchar => byte.MaxValue,
            BandFormat.Ushort => ushort.MaxValue,
            BandFormat.Uint => uint.MaxValue,
            BandFormat.Float or BandFormat.Double => 1,
            _ => throw new UserException("its samples are signed or complex numbers, not a photo's levels"),
        };
        BandFormat format = deep ? BandFormat.Ushort : BandFormat.Uchar;
        if (colour.Format == format) return colour.Copy();
        using Image scaled = colour.Linear([(deep ? ushort.MaxValue : byte.MaxValue) / white], [0.5], uchar: !deep);
        return scaled.Cast(format);
    }

    private static Image FromLab(Image decoded, bool deep)
    {
        using Image rgb = decoded.Colourspace(deep ? Interpretation.Rgb16 : Interpretation.Srgb);
        return rgb.WithProfile(null);
    }

    /// <summary>Linear light gets sRGB's curve, or its shadows would be left with a few levels.</summary>
    private static Image Encoded(Image floats)
    {
        bool grey = floats.Bands < 3;
        byte[]? stored = floats.IccProfile(), profile = null;
        if (stored is not null && (!IsLinear(stored, grey) || (profile = IccWriter.WithSrgbCurve(stored, grey)) is null)) return floats.Copy();

        int colours = grey ? 1 : 3;
        using Image light = floats.ExtractBand(0, n: colours), isBright = light > 0.0031308, power = light.Pow(1 / 2.4), curve = power.Linear([1.055], [-0.055]), toe = light * 12.92;
        using Image encoded = isBright.Ifthenelse(curve, toe);
        using Image? alpha = floats.Bands > colours ? floats[colours] : null;
        using Image whole = alpha is null ? encoded.Copy() : encoded.Bandjoin(alpha);
        return whole.WithProfile(profile);
    }

    /// <summary>Whether its middle value is half of white's light, which is 188 in sRGB.</summary>
    private static bool IsLinear(byte[] profile, bool grey)
    {
        if (ColourEncoding.FromIcc(profile).FallbackReason is not null) return false;
        using Image pixel = Image.NewFromMemoryCopy<byte>(grey ? [128] : [128, 128, 128], 1, 1, grey ? 1 : 3, BandFormat.Uchar);
        using Image typed = pixel.Copy(interpretation: grey ? Interpretation.Bw : Interpretation.Srgb), tagged = typed.WithProfile(profile), shown = tagged.IccTransform("srgb", embedded: true, depth: 8);
        return Math.Abs(shown.Avg() - 188) <= 1;
    }
}
