namespace Enhance.Cli.Imaging;

/// <summary>Tells a JPEG with lost pixels from one with a quirk. libjpeg decodes both, with no more than a warning.</summary>
internal static class JpegDamage
{
    /// <summary>Some cameras leave it off. Given one, libjpeg warns only if pixels are missing too.</summary>
    public static byte[] EndMarker => [0xFF, 0xD9];

    private static readonly string[] SignsOfLoss = ["premature end", "bad Huffman code", "bad arithmetic code", "instead of RST"];

    /// <summary>The evidence of loss; null if the picture is whole.</summary>
    /// <param name="warning">libjpeg passes on only its first.</param>
    /// <param name="lacksEndMarker">The decoder ran off the end of the file.</param>
    /// <param name="isProgressive">Such a file decodes without a warning when cut between two scans.</param>
    public static string? Find(string warning, bool lacksEndMarker, bool isProgressive) =>
        (lacksEndMarker && (isProgressive || warning.Length > 0)) || SignsOfLoss.Any(sign => warning.Contains(sign, StringComparison.OrdinalIgnoreCase)) ? warning : null;

    /// <summary>
    /// An interrupted copy can leave a file of full length that ends in zeros, which decode without a warning.
    /// Then the decoder, whose position the file still has, stopped among zeros with no end marker near.
    /// </summary>
    public static bool RanIntoZeros(Stream file)
    {
        const int readAhead = 8192, run = 1024;
        long stop = file.Position;
        ReadOnlySpan<byte> around = file.ReadAt(Math.Max(0, stop - readAhead), 2 * readAhead);
        return around.Length > run && !around[^run..].ContainsAnyExcept((byte)0) && around.IndexOf(EndMarker) < 0;
    }
}
