using Enhance.Cli.Metadata;

namespace Enhance.Cli.Containers;

/// <summary>What a file's structure says, where libvips passes it over or gets it wrong.</summary>
/// <param name="Metadata">As stored, before the picture is turned.</param>
internal sealed record Contents(PhotoMetadata Metadata)
{
    public bool IsTruncated { get; init; }

    public bool IsLossless { get; init; }

    /// <summary>Null leaves the count to libvips.</summary>
    public int? Frames { get; init; }

    /// <summary>For a format that does not state it in EXIF.</summary>
    public Orientation? Orientation { get; init; }

    /// <summary>The decoder applies the orientation itself.</summary>
    public bool DecodesUpright { get; init; }

    /// <summary>Named by <see cref="Extra"/>.</summary>
    public IReadOnlyList<string> Extras { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public byte[]? ExtendedXmp { get; init; }

    public IReadOnlyList<Patch> Patches { get; init; } = [];

    /// <summary>Where a JPEG that lacks its end marker should have it.</summary>
    public long? MissingEndMarker { get; init; }

    public TiffSamples? Samples { get; init; }

    public AvifSamples? AvifSamples { get; init; }
}
