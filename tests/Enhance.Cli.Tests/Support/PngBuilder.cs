using System.IO.Compression;
using System.Text;
using Enhance.Cli.Containers;

namespace Enhance.Cli.Tests.Support;

internal static class PngBuilder
{
    /// <summary>A PNG with no chunks but these.</summary>
    public static byte[] Of(Image picture, params byte[][] chunks)
    {
        byte[] png = picture.PngsaveBuffer(keep: Enums.ForeignKeep.None);
        return [.. png[..PngChunks.HeaderLength], .. chunks.SelectMany(chunk => chunk), .. png[(png.AsSpan().IndexOf("IDAT"u8) - 4)..]];
    }

    public static byte[] Compressed(string key, byte[] text, string type = "zTXt") => PngChunks.Encode(type, [.. Encoding.Latin1.GetBytes(key), 0, 0, .. Deflate(text)]);

    public static byte[] Deflate(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest)) zlib.Write(bytes);
        return packed.ToArray();
    }

    /// <summary>With the stray bytes that some programs leave after the digits.</summary>
    public static byte[] RawProfile(string name, byte[] data) =>
        Compressed($"Raw profile type {name}", Encoding.Latin1.GetBytes($"\n{name}\n{data.Length,8}\n{string.Join('\n', Convert.ToHexString(data).Chunk(72).Select(line => new string(line)))}\n}}\x01"));
}
