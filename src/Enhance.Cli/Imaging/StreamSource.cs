using Enhance.Cli.Containers;
using NetVips;

namespace Enhance.Cli.Imaging;

/// <summary>Feeds libvips from a stream, so that it never sees a file name, which it would search for options. Several may share a stream.</summary>
internal sealed class StreamSource : IDisposable
{
    private readonly SourceCustom source = new();
    private readonly Stream stream;
    private readonly Patch[] patches;
    private readonly long length;
    private long position;

    /// <param name="stream">The file.</param>
    /// <param name="length">Where it is to end; patches must cover whatever that adds to it.</param>
    /// <param name="patches">A later one lies over an earlier one.</param>
    /// <param name="guard">Holds any failure to read.</param>
    public StreamSource(Stream stream, long length, Patch[] patches, CallbackGuard guard)
    {
        (this.stream, this.length, this.patches) = (stream, length, patches);
        source.OnRead += (buffer, count) => guard.Run(() => Read(buffer.AsSpan(0, count)), -1);
        source.OnSeek += (offset, origin) => position = Math.Max(0, offset + origin switch { SeekOrigin.Begin => 0, SeekOrigin.Current => position, _ => length });
    }

    public Source Source => source;

    public bool ReachedEnd { get; private set; }

    public void Dispose() => source.Dispose();

    private int Read(Span<byte> buffer)
    {
        ReachedEnd |= position >= length;
        if (position >= length) return 0;
        buffer = buffer[..(int)Math.Min(buffer.Length, length - position)];
        lock (stream)
        {
            stream.Position = position;
            buffer[stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)..].Clear();
        }

        foreach (Patch patch in patches)
        {
            long start = Math.Max(position, patch.Position), end = Math.Min(position + buffer.Length, patch.Position + patch.Bytes.Length);
            if (start < end) patch.Bytes.AsSpan((int)(start - patch.Position), (int)(end - start)).CopyTo(buffer[(int)(start - position)..]);
        }

        position += buffer.Length;
        return buffer.Length;
    }
}
