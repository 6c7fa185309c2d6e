using System.IO.Compression;
using System.Text;

namespace Enhance.Cli.Containers;

/// <summary>A PNG's text chunks, some of which hold XMP or, in hexadecimal, a "raw profile" of EXIF or IPTC.</summary>
internal static class PngText
{
    public const string XmpKey = "XML:com.adobe.xmp", RawProfileKey = "Raw profile type ";

    /// <summary>A small chunk can unpack to a thousand times its size.</summary>
    private const int MaxUnpacked = 32 << 20;

    public static bool Is(string type) => type is "tEXt" or "zTXt" or "iTXt";

    public static string Key(byte[] content) => Encoding.Latin1.GetString(content, 0, Math.Max(0, Array.IndexOf(content, (byte)0)));

    /// <summary>Null if it is damaged.</summary>
    public static byte[]? Value(string type, byte[] content)
    {
        int start = Key(content).Length + 1;
        if (type == "tEXt") return content[start..];
        if (start + 2 > content.Length) return null;
        if (type == "zTXt") return Unpack(content[(start + 1)..]);

        // Two bytes on compression, a language and a translated key.
        int language = Array.IndexOf(content, (byte)0, start + 2), text = language < 0 ? 0 : Array.IndexOf(content, (byte)0, language + 1) + 1;
        return text == 0 ? null : content[start] == 0 ? content[text..] : Unpack(content[text..]);
    }

    /// <summary>A name, a length and the digits, on separate lines. Null if it is damaged.</summary>
    public static byte[]? FromRawProfile(byte[]? text)
    {
        if (Encoding.Latin1.GetString(text ?? []).TrimStart().Split('\n', 3) is not [_, string stated, string lines] || !int.TryParse(stated, out int length)) return null;
        string digits = lines.ReplaceLineEndings("");
        if (length <= 0 || length > digits.Length / 2) return null;
        byte[] bytes = new byte[length];
        return Convert.FromHexString(digits.AsSpan(0, 2 * length), bytes, out _, out _) == System.Buffers.OperationStatus.Done ? bytes : null;
    }

    public static byte[] Encode(string key, byte[] utf8) => PngChunks.Encode("iTXt", [.. Encoding.Latin1.GetBytes(key), 0, 0, 0, 0, 0, .. utf8]);

    public static byte[] EncodeRawProfile(string name, byte[] data) =>
        PngChunks.Encode("tEXt", Encoding.Latin1.GetBytes($"{RawProfileKey}{name}\0\n{name}\n{data.Length,8}\n{string.Join('\n', data.Chunk(36).Select(line => Convert.ToHexStringLower(line)))}\n"));

    private static byte[]? Unpack(byte[] packed)
    {
        try
        {
            using var zlib = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
            using var text = new MemoryStream();
            byte[] buffer = new byte[1 << 14];
            while (text.Length <= MaxUnpacked && zlib.Read(buffer) is > 0 and int count) text.Write(buffer, 0, count);
            return text.Length <= MaxUnpacked ? text.ToArray() : null;
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            return null;
        }
    }
}
