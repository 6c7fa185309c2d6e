namespace Enhance.Cli;

internal static class StreamExtensions
{
    /// <summary>The bytes at a position: fewer than asked for where the stream ends first.</summary>
    public static byte[] ReadAt(this Stream stream, long position, int count)
    {
        byte[] bytes = new byte[position < 0 ? 0 : Math.Clamp(stream.Length - position, 0, count)];
        if (bytes.Length == 0) return bytes;
        stream.Position = position;
        stream.ReadExactly(bytes);
        return bytes;
    }
}
