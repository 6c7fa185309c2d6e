using Enhance.Cli.Metadata;

namespace Enhance.Cli.Imaging;

/// <summary>A decoded file: upright 8-bit pixels, and what is needed to write them as the same kind of image.</summary>
/// <param name="Pixels">Owned by the photo.</param>
/// <param name="Bands">1 for grey, 2 for grey and alpha, 3 for RGB, 4 for RGBA.</param>
/// <param name="Metadata">Already true of the upright pixels.</param>
/// <param name="IsLossless">The file was PNG, TIFF or lossless WebP.</param>
internal sealed record Photo(BgraImage Pixels, int Bands, PhotoMetadata Metadata, bool IsLossless) : IDisposable
{
    public void Dispose() => Pixels.Dispose();
}
