using System.Buffers.Binary;
using System.Text;
using Enhance.Cli.Metadata;

namespace Enhance.Cli.Containers;

/// <summary>Finds and replaces the chunks of a WebP file.</summary>
internal static class WebPFile
{
    private const int FileHeaderLength = 12, ChunkHeaderLength = 8, FrameHeaderLength = 16;

    /// <summary>libvips finds its EXIF, XMP and profile.</summary>
    public static Contents Read(Stream file)
    {
        long end = TiffField.ToNumber(file.ReadAt(4, 4)) + 8;
        return new Contents(new PhotoMetadata()) { IsTruncated = end > file.Length, IsLossless = IsLossless(file, FileHeaderLength), Extras = new Trailer(file, end).Extras };
    }

    /// <summary>Copies a file, with the given content for its EXIF chunk.</summary>
    public static void CopyWithExif(Stream webp, byte[]? exif, Stream target)
    {
        target.Write(webp.ReadAt(0, FileHeaderLength));
        foreach ((string type, long start, long end) in Chunks(webp, FileHeaderLength))
            target.Write(type == "EXIF" && exif is not null ? [.. "EXIF"u8, .. BitConverter.GetBytes(exif.Length), .. exif, .. new byte[exif.Length % 2]] : webp.ReadAt(start, (int)(end - start)));

        target.Position = 4;
        target.Write(BitConverter.GetBytes((uint)(target.Length - 8)));
    }

    /// <summary>Whether the picture, or the first frame, is stored without loss.</summary>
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
