using Enhance.Cli.Containers;
using Enhance.Cli.Metadata;
using NetVips;

namespace Enhance.Cli.Imaging;

/// <summary>What is known about a file before its pixels are decoded. Size and metadata are those of the upright picture.</summary>
/// <param name="Format">By content.</param>
/// <param name="Width">Pixels across.</param>
/// <param name="Height">Pixels down.</param>
/// <param name="Metadata">With the profile of the pixels as they will be decoded.</param>
internal sealed record FileHeader(ImageFormat Format, int Width, int Height, PhotoMetadata Metadata)
{
    public required int Frames { get; init; }

    public required bool IsLossless { get; init; }

    /// <summary>How the decoded pixels have to be turned.</summary>
    public required Orientation Orientation { get; init; }

    public required ColourEncoding Encoding { get; init; }

    /// <summary>Why the colours are taken for sRGB, if the file says otherwise.</summary>
    public required IReadOnlyList<string> ColourWarnings { get; init; }

    /// <summary>Metadata that no result can have.</summary>
    public required IReadOnlyList<string> MetadataWarnings { get; init; }

    /// <summary>Content that no result can have, named by <see cref="Extra"/>.</summary>
    public required IReadOnlyList<string> Extras { get; init; }

    /// <summary>Joins what libvips found to what the file's structure says.</summary>
    public static FileHeader Of(ImageFormat format, Contents contents, Image pixels)
    {
        PhotoMetadata stored = contents.Metadata;
        bool leftToLibvips = format == ImageFormat.WebP || format == ImageFormat.Avif;
        if (leftToLibvips) stored = stored with { Exif = pixels.Find(VipsField.Exif) is byte[] block ? Exif.WithoutPrefix(block) : null, Xmp = pixels.Find(VipsField.Xmp) as byte[] };
        TiffDirectory tags = Exif.Read(stored.Exif);
        Orientation turn = contents.Orientation ?? new Orientation((int)(tags.Number(TiffTag.Orientation) ?? 1));
        Resolution? resolution = stored.Resolution ?? Resolution.Of(tags);
        List<string> extras = [.. contents.Extras], warnings = [.. contents.Warnings], colourWarnings = [];
        if (!turn.IsUpright && PhotoshopResources.HasPaths(stored.Photoshop)) warnings.Add("its Photoshop paths were not turned upright with the picture");

        byte[]? profile = pixels.IccProfile();
        StatedColour? stated = profile is null ? stored.Colour ?? (Exif.StatesAdobeRgb(tags) && pixels.Bands >= 3 ? StatedColour.AdobeRgb : null) : null;
        if (profile is not null && !(profile.Length > 20 && profile.AsSpan(16).StartsWith(pixels.Bands < 3 ? "GRAY"u8 : "RGB "u8)))
        {
            colourWarnings.Add("its ICC profile is damaged or does not fit its channels; it was left out, and the photo treated as sRGB");
            profile = null;
        }

        ColourEncoding encoding = profile is not null ? ColourEncoding.FromIcc(profile) : stated is null or { IsHdr: true } ? ColourEncoding.Srgb : ColourEncoding.FromGamma(stated.Gamma, stated.Primaries);
        if ((stated is { IsHdr: true } ? "its colours are HDR (PQ or HLG)" : encoding.FallbackReason) is { } reason) colourWarnings.Add($"{reason}, so the photo was treated as sRGB");

        PhotoMetadata metadata = stored with
        {
            Profile = profile,
            Colour = encoding.IsSrgb ? null : stated,
            Exif = stored.Exif is { } exif ? Exif.ForResult(exif, turn.SwapsSides) : null,
            Xmp = stored.Xmp is { Length: > 0 } xmp ? Xmp.ForResult(xmp, contents.ExtendedXmp, turn, extras, warnings) : null,
            Resolution = resolution is not null && turn.SwapsSides ? resolution with { X = resolution.Y, Y = resolution.X } : resolution,
            PngChunks = turn.IsUpright ? stored.PngChunks : [.. stored.PngChunks.Where(chunk => !PngFile.StatesOrientation(chunk))],
        };
        if (contents.DecodesUpright) turn = default;
        return new FileHeader(format, turn.SwapsSides ? pixels.Height : pixels.Width, turn.SwapsSides ? pixels.Width : pixels.Height, metadata)
        {
            Frames = contents.Frames ?? pixels.Find(VipsField.Pages) as int? ?? 1,
            IsLossless = contents.IsLossless,
            Orientation = turn,
            Encoding = encoding,
            ColourWarnings = colourWarnings,
            MetadataWarnings = [.. warnings.Distinct()],
            Extras = [.. extras.Distinct()],
        };
    }
}
