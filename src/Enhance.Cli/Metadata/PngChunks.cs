using System.Buffers.Binary;
using System.Text;

namespace Enhance.Cli.Metadata;

/// <summary>The PNG chunks that libvips passes over.</summary>
internal static class PngChunks
{
    /// <summary>The signature and the IHDR chunk, after which ours go.</summary>
    public const int HeaderLength = 33;

    /// <summary>The first chunk of each wanted type, wherever it is: some programs put EXIF after the pixels.</summary>
    public static Dictionary<string, byte[]> Read(Stream png, params string[] wanted)
    {
        var chunks = new Dictionary<string, byte[]>();
        for (long position = 8; png.ReadAt(position, 8) is { Length: 8 } header;)
        {
            int length = BinaryPrimitives.ReadInt32BigEndian(header);
            string type = Encoding.Latin1.GetString(header, 4, 4);
            if (length < 0 || type == "IEND" || position + 12 + length > png.Length) break;
            if (wanted.Contains(type)) chunks.TryAdd(type, png.ReadAt(position + 8, length));
            position += 12L + length;
        }

        return chunks;
    }

    public static byte[] Encode(string type, byte[] content)
    {
        byte[] body = [.. Encoding.Latin1.GetBytes(type), .. content];
        return [.. BigEndian.UInt32(content.Length), .. body, .. BigEndian.UInt32(Crc32(body))];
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
