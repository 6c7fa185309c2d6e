namespace Enhance.Cli.Metadata;

/// <summary>What a file holds beside its pixels, in a form that any output format can take.</summary>
internal sealed record PhotoMetadata
{
    /// <summary>72 pixels an inch, which programs assume where a file says nothing.</summary>
    public static readonly (double X, double Y) DefaultResolution = (72 / 25.4, 72 / 25.4);

    public byte[]? Profile { get; init; }

    /// <summary>Starts at its TIFF header.</summary>
    public byte[]? Exif { get; init; }

    public byte[]? Xmp { get; init; }

    public byte[]? Iptc { get; init; }

    public (double X, double Y) PixelsPerMillimetre { get; init; } = DefaultResolution;

    public bool PrefersCentimetres { get; init; }

    /// <summary>PNG text chunks, under the names that libvips gives them.</summary>
    public IReadOnlyDictionary<string, string> PngText { get; init; } = new Dictionary<string, string>();

    /// <summary>The PNG chunks that state gamma and primaries without a profile, by type.</summary>
    public IReadOnlyDictionary<string, byte[]> PngColour { get; init; } = new Dictionary<string, byte[]>();
}
