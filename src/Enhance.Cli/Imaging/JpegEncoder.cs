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
    private const int StripHeight = 256;
    private const int MarkerLength = 2;
    private const byte StartOfFrame = 0xC0, ExtendedStartOfFrame = 0xC1, LastRestart = 0xD7, EndOfImage = 0xD9, StartOfScan = 0xDA;

    /// <param name="picture">Drawn a strip at a time.</param>
    /// <param name="prepare">Makes a strip grey or RGB, without alpha, and gives it its profile.</param>
    /// <param name="quality">1 to 100.</param>
    /// <param name="segments">Metadata to put at the start.</param>
    /// <param name="file">Receives the JPEG.</param>
    /// <param name="cancellation">Stops the drawing.</param>
    public static void Write(Picture picture, Func<Image, Image> prepare, int quality, byte[] segments, Stream file, CancellationToken cancellation)
    {
        bool subsample = quality < FullChromaQuality && picture.Bands >= 3;
        int blockSize = subsample ? 16 : 8, width = picture.Width, height = picture.Height, cores = Environment.ProcessorCount;
        byte[][] strips = new byte[(height + StripHeight - 1) / StripHeight][];

        // One more than the cores, because each waits while libvips passes its strip from thread to thread.
        int workers = Math.Min(cores + 1, strips.Length), taken = -1;
        Parallel.For(0, workers, new ParallelOptions { CancellationToken = cancellation }, _ =>
        {
            using var raster = new Raster(width, Math.Min(StripHeight, height), picture.Bands, BitDepth.Eight);
            for (int index; (index = Interlocked.Increment(ref taken)) < strips.Length;)
            {
                int rows = Math.Min(StripHeight, height - index * StripHeight);
                picture.Draw(index * StripHeight, rows, raster, (cores + workers - 1) / workers, cancellation);
                using Image pixels = raster.AsImage(rows), strip = prepare(pixels);
                strips[index] = strip.JpegsaveBuffer(
                    q: quality, subsampleMode: subsample ? ForeignSubsample.On : ForeignSubsample.Off, restartInterval: (width + blockSize - 1) / blockSize, keep: ForeignKeep.Icc);
            }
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
