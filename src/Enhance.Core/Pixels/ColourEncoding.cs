using Enhance.Core.Pixels;

namespace Enhance.Core;

/// <summary>
/// Which colours an image's stored values stand for. Give it to the source with <see cref="BgraView.WithEncoding"/>:
/// the result then looks as it would for the photo in sRGB, and stays in this encoding. It is immutable; make one for each image.
/// </summary>
public sealed class ColourEncoding
{
    private static readonly Lazy<ColourEncoding> Adobe = new(() => FromGamma(256 / 563.0, new(0.3127, 0.3290, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06)));

    private ColourEncoding(ColourSpace? space, string? fallbackReason) => (Space, FallbackReason) = (space, fallbackReason);

    public static ColourEncoding Srgb { get; } = new(null, null);

    /// <summary>Adobe RGB (1998), which cameras state in EXIF without embedding a profile.</summary>
    public static ColourEncoding AdobeRgb => Adobe.Value;

    /// <summary>Whether pixels are taken as they are: for sRGB in any of its usual profiles, and after a fallback.</summary>
    public bool IsSrgb => Space is null;

    /// <summary>Why sRGB stands in for what was stated, as a clause such as "the colour profile is damaged"; otherwise null.</summary>
    public string? FallbackReason { get; }

    /// <summary>Null for sRGB.</summary>
    internal ColourSpace? Space { get; }

    /// <summary>Reads a matrix or grey ICC profile, and falls back to sRGB for any other. No bytes mean sRGB. It never throws.</summary>
    public static ColourEncoding FromIcc(ReadOnlySpan<byte> profile)
    {
        if (profile.IsEmpty) return Srgb;
        (ColourSpace? space, string? fault) = new IccProfile(profile).Read();
        return space is null ? new(null, fault) : Of(space);
    }

    /// <summary>From a PNG's gAMA and cHRM chunks. Impossible values fall back to sRGB.</summary>
    /// <param name="fileGamma">The power that turned light into stored values, such as 0.45455; null for sRGB's curve.</param>
    /// <param name="chromaticities">Null for sRGB's.</param>
    public static ColourEncoding FromGamma(double? fileGamma, Chromaticities? chromaticities = null)
    {
        ToneCurve? curve = fileGamma is { } gamma ? ToneCurve.FromGamma(1 / gamma) : ToneCurve.Srgb;
        if (curve is null) return new(null, "the stated gamma is impossible");
        if ((chromaticities is { } stated ? Primaries.ToSrgb(stated) : Matrix4x4.Identity) is not { } toSrgb) return new(null, "the stated primaries are impossible");

        // This is how PNG writers describe sRGB to readers that know only gamma.
        var space = new ColourSpace(curve, toSrgb);
        return fileGamma is >= 0.45 and <= 0.46 && space.HasSrgbPrimaries ? Srgb : Of(space);
    }

    private static ColourEncoding Of(ColourSpace space) => space.IsSrgb ? Srgb : new(space, null);
}
