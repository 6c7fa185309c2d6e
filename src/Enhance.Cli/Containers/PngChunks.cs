using System.Buffers.Binary;
using System.Text;
using Enhance.Cli.Metadata;

namespace Enhance.Cli.Containers;

/// <summary>The chunks that a PNG is made of.</summary>
internal static class PngChunks
{
    /// <summary>The signature and the IHDR chunk.</summary>
    public const int HeaderLength = 33;

    private const int SignatureLength = 8;

    public static IEnumerable<(string Type, long Content, int Length, long End)> In(Stream png)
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
