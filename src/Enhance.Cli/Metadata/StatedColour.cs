using System.Buffers.Binary;

namespace Enhance.Cli.Metadata;

/// <summary>A colour space that a file states without embedding a profile.</summary>
/// <param name="Gamma">The power that turned light into stored values; null for sRGB's curve.</param>
/// <param name="Primaries">Null for sRGB's.</param>
internal sealed record StatedColour(double? Gamma, Chromaticities? Primaries)
{
    public static Chromaticities SrgbPrimaries => Daylight(0.64, 0.33, 0.30, 0.60, 0.15, 0.06);

    public static StatedColour AdobeRgb => new(256 / 563.0, Daylight(0.64, 0.33, 0.21, 0.71, 0.15, 0.06));

    /// <summary>The curve is PQ or HLG, which no gamma describes.</summary>
    public bool IsHdr { get; private init; }

    /// <summary>From the numbers of ITU-T H.273, which AVIF and PNG use. Viewers show the video curves as sRGB's.</summary>
    public static StatedColour OfCodes(int primaries, int curve) => new(
        curve switch { 4 => 1 / 2.2, 5 => 1 / 2.8, 8 => 1, _ => null },
        primaries switch { 9 => Daylight(0.708, 0.292, 0.170, 0.797, 0.131, 0.046), 11 or 12 => Daylight(0.680, 0.320, 0.265, 0.690, 0.150, 0.060), _ => null })
    {
        IsHdr = curve is 16 or 18,
    };

    /// <summary>From whichever of a PNG's chunks ranks highest; null if it has none.</summary>
    public static StatedColour? OfPng(Func<string, byte[]?> chunk)
    {
        if (chunk("cICP") is [byte primaries, byte curve, ..]) return OfCodes(primaries, curve);
        if (chunk("sRGB") is not null) return new(null, null);
        double? gamma = Numbers("gAMA") is [double stated] ? stated : null;
        Chromaticities? corners = Numbers("cHRM") is { Length: 8 } c ? new(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]) : null;
        return gamma is null && corners is null ? null : new(gamma, corners);

        double[]? Numbers(string type) => chunk(type) is { Length: 4 or 32 } bytes ? [.. bytes.Chunk(4).Select(word => BinaryPrimitives.ReadUInt32BigEndian(word) / 1e5)] : null;
    }

    private static Chromaticities Daylight(double redX, double redY, double greenX, double greenY, double blueX, double blueY) => new(0.3127, 0.3290, redX, redY, greenX, greenY, blueX, blueY);
}
