using System.Buffers.Binary;
using System.Text;

namespace Enhance.Cli.Metadata;

/// <summary>The PNG chunks that libvips passes over.</summary>
internal static class PngChunks
{
    /// <summary>The signature and the IHDR chunk, after which ours go.</summary>
    public const int HeaderLength = 33;

    private const int SignatureLength = 8;

    /// <summary>The first chunk of each wanted type, wherever it is: some programs put EXIF after the pixels.</summary>
    public static Dictionary<string, byte[]> Read(Stream png, params string[] wanted)
    {
        var chunks = new Dictionary<string, byte[]>();
        foreach ((string type, long content, int length, _) in Chunks(png))
        {
            if (wanted.Contains(type)) chunks.TryAdd(type, png.ReadAt(content, length));
        }

        return chunks;
    }

    /// <summary>The file stops inside a chunk. One that only lacks its end marker has lost nothing.</summary>
    public static bool IsTruncated(Stream png) => Chunks(png).LastOrDefault() is var last && last.Type != "IEND" && last.End != png.Length;

    public static byte[] Encode(string type, byte[] content)
    {
        byte[] body = [.. Encoding.Latin1.GetBytes(type), .. content];
        return [.. BigEndian.UInt32(content.Length), .. body, .. BigEndian.UInt32(Crc32(body))];
    }

    private static IEnumerable<(string Type, long Content, int Length, long End)> Chunks(Stream png)
    {
        for (long position = SignatureLength; png.ReadAt(position, 8) is { Length: 8 } header;)
        {
            int length = BinaryPrimitives.ReadInt32BigEndian(header) & int.MaxValue;
            string type = Encoding.Latin1.GetString(header, 4, 4);
            long content = position + header.Length;
            position = content + length + sizeof(uint);
            yield return (type, content, length, position);
            if (type == "IEND") yield break;
        }
    }

    private static uint Crc32(byte[] bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte next in bytes)
        {
            crc ^= next;
            for (int bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
        }

        return ~crc;
    }
}
