namespace Enhance.Cli.Metadata;

/// <summary>What a file holds beside its pixels, in a form that any output format can take.</summary>
internal sealed record PhotoMetadata
{
    public byte[]? Profile { get; init; }

    /// <summary>It counts only where there is no profile.</summary>
    public StatedColour? Colour { get; init; }

    /// <summary>Starts at its TIFF header.</summary>
    public byte[]? Exif { get; init; }

    public byte[]? Xmp { get; init; }

    /// <summary>See <see cref="PhotoshopResources"/>. IPTC is one of them.</summary>
    public byte[]? Photoshop { get; init; }

    public Resolution? Resolution { get; init; }

    /// <summary>Text, colour and other programs' chunks, as they were.</summary>
    public IReadOnlyList<(string Type, byte[] Content)> PngChunks { get; init; } = [];

    /// <summary>Comments and makers' own segments, as they were.</summary>
    public IReadOnlyList<(byte Marker, byte[] Content)> JpegSegments { get; init; } = [];

    /// <summary>A short record after the picture, such as the time zone that Samsung phones add.</summary>
    public byte[] JpegTrailer { get; init; } = [];
}
