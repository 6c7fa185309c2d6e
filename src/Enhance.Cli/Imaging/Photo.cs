using Enhance.Cli.Metadata;

namespace Enhance.Cli.Imaging;

/// <summary>A decoded file: upright 8-bit pixels, and what is needed to write them as the same kind of image.</summary>
internal sealed class Photo : IDisposable
{
    /// <summary>Takes over the raster, and an image of its upright size.</summary>
    public Photo(Raster decoded, BgraImage upright, Orientation orientation)
    {
        decoded.MoveUprightTo(upright.View, orientation);
        (Pixels, Result) = (upright, decoded);
    }

    public BgraImage Pixels { get; }

    /// <summary>Room for the enhanced picture, with the file's own channels. It is the decoder's memory, as fresh memory is slow to touch.</summary>
    public Raster Result { get; }

    /// <summary>Already true of the upright pixels.</summary>
    public PhotoMetadata Metadata { get; init; } = new();

    /// <summary>The file was PNG, TIFF or lossless WebP.</summary>
    public bool IsLossless { get; init; }

    public void Dispose()
    {
        Pixels.Dispose();
        Result.Dispose();
    }
}
