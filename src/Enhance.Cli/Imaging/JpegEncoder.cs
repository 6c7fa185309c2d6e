using System.Buffers.Binary;
using NetVips;
using static NetVips.Enums;

namespace Enhance.Cli.Imaging;

/// <summary>
/// Encodes a JPEG on all cores. With a restart marker after every row of blocks, and the standard Huffman tables,
/// strips that were encoded apart join into the very file that one encoder would write.
/// </summary>
internal static class JpegEncoder
{
    /// <summary>From here up, colour is stored at full resolution.</summary>
    private const int FullChromaQuality = 90;

    /// <summary>A multiple of eight rows of blocks, because the markers count from 0 to 7. So the one between two strips is always 7.</summary>
    private const int StripUnit = 512;
    private const int MarkerLength = 2;
    private const byte StartOfFrame = 0xC0, ExtendedStartOfFrame = 0xC1, LastRestart = 0xD7, EndOfImage = 0xD9, StartOfScan = 0xDA;

    /// <param name="image">Grey or RGB, without alpha.</param>
    /// <param name="quality">1 to 100.</param>
    /// <param name="segments">Metadata to put at the start.</param>
    /// <param name="file">Receives the JPEG.</param>
    /// <param name="cancellation">Checked between strips.</param>
    public static void Write(Image image, int quality, byte[] segments, Stream file, CancellationToken cancellation)
    {
        bool subsample = quality < FullChromaQuality && image.Bands > 1;
        int blockSize = subsample ? 16 : 8, width = image.Width, height = image.Height;

        // One strip a core, as each costs libvips new threads and buffers.
        int stripHeight = ((height - 1) / (Environment.ProcessorCount * StripUnit) + 1) * StripUnit;
        byte[][] strips = new byte[(height + stripHeight - 1) / stripHeight][];
        Parallel.For(0, strips.Length, new ParallelOptions { CancellationToken = cancellation }, index =>
        {
            using Image strip = image.ExtractArea(0, index * stripHeight, width, Math.Min(stripHeight, height - index * stripHeight));
            strips[index] = strip.JpegsaveBuffer(
                q: quality, subsampleMode: subsample ? ForeignSubsample.On : ForeignSubsample.Off, restartInterval: (width + blockSize - 1) / blockSize, keep: ForeignKeep.Icc);
        });

        byte[] first = strips[0];
        const int heightOffset = 5;
        BinaryPrimitives.WriteUInt16BigEndian(first.AsSpan(Find(first, StartOfFrame, ExtendedStartOfFrame) + heightOffset), (ushort)height);
        file.Write(first.AsSpan(..MarkerLength));
        file.Write(segments);
        file.Write(first.AsSpan(MarkerLength..^MarkerLength));
        foreach (byte[] strip in strips.Skip(1))
        {
            file.Write([0xFF, LastRestart]);
            file.Write(strip.AsSpan(After(strip, Find(strip, StartOfScan))..^MarkerLength));
        }

        file.Write([0xFF, EndOfImage]);
    }

    private static int Find(byte[] jpeg, params ReadOnlySpan<byte> markers)
    {
        int segment = MarkerLength;
        while (!markers.Contains(jpeg[segment + 1])) segment = After(jpeg, segment);
        return segment;
    }

    private static int After(byte[] jpeg, int segment) => segment + MarkerLength + BinaryPrimitives.ReadUInt16BigEndian(jpeg.AsSpan(segment + MarkerLength));
}
