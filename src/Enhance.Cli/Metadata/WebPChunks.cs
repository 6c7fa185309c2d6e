using System.Buffers.Binary;
using System.Text;

namespace Enhance.Cli.Metadata;

/// <summary>Finds and replaces the chunks of a WebP file.</summary>
internal static class WebPChunks
{
    private const int FileHeaderLength = 12, ChunkHeaderLength = 8, FrameHeaderLength = 16;

    /// <summary>Whether the picture, or the first frame, is stored without loss.</summary>
    public static bool IsLossless(Stream webp) => IsLossless(webp, FileHeaderLength);

    public static bool IsTruncated(Stream webp) => BinaryPrimitives.ReadUInt32LittleEndian(webp.ReadAt(4, 4)) + 8L > webp.Length;

    /// <summary>Copies a file, with the given content for its EXIF chunk, or else its own less the prefix that libvips wrongly adds.</summary>
    public static void CopyWithExif(Stream webp, byte[]? exif, Stream target)
    {
        target.Write(webp.ReadAt(0, FileHeaderLength));
        foreach ((string type, long start, long end) in Chunks(webp, FileHeaderLength))
        {
            byte[] chunk = webp.ReadAt(start, (int)(end - start));
            if (type == "EXIF")
            {
                exif ??= Exif.WithoutPrefix(chunk[ChunkHeaderLength..]);
                chunk = [.. "EXIF"u8, .. BitConverter.GetBytes(exif.Length), .. exif, .. new byte[exif.Length % 2]];
            }

            target.Write(chunk);
        }

        target.Position = 4;
        target.Write(BitConverter.GetBytes((uint)(target.Length - 8)));
    }

    private static bool IsLossless(Stream webp, long position)
    {
        (string? type, long start, _) = Chunks(webp, position).FirstOrDefault(chunk => chunk.Type is "VP8 " or "VP8L" or "ANMF");
        return type == "VP8L" || (type == "ANMF" && position == FileHeaderLength && IsLossless(webp, start + ChunkHeaderLength + FrameHeaderLength));
    }

    private static IEnumerable<(string Type, long Start, long End)> Chunks(Stream webp, long position)
    {
        while (webp.ReadAt(position, ChunkHeaderLength) is { Length: ChunkHeaderLength } header)
        {
            long length = BinaryPrimitives.ReadUInt32LittleEndian(header.AsSpan(4)), end = position + ChunkHeaderLength + length + length % 2;
            yield return (Encoding.Latin1.GetString(header, 0, 4), position, end);
            position = end;
        }
    }
}
