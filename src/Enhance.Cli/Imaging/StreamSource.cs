using NetVips;

namespace Enhance.Cli.Imaging;

/// <summary>Feeds libvips from a stream, so that it never sees a file name, which it would search for options.</summary>
internal sealed class StreamSource : IDisposable
{
    private readonly SourceCustom source = new();
    private readonly CallbackGuard guard;
    private byte[] ending;

    /// <param name="stream">Read from its start.</param>
    /// <param name="ending">Bytes to supply once, if the decoder reads past the end.</param>
    /// <param name="cancellation">Makes the next read fail.</param>
    public StreamSource(Stream stream, byte[] ending, CancellationToken cancellation)
    {
        stream.Position = 0;
        this.ending = ending;
        guard = new CallbackGuard(cancellation);
        source.OnRead += (buffer, length) => guard.Run(() => Read(stream, buffer.AsSpan(0, length)), -1);
        source.OnSeek += (offset, origin) => guard.Run(() => stream.Seek(offset, origin), -1);
    }

    public Source Source => source;

    public bool ReachedEnd { get; private set; }

    public void ThrowIfFailed() => guard.ThrowIfFailed();

    public void Dispose() => source.Dispose();

    private int Read(Stream stream, Span<byte> buffer)
    {
        int count = stream.Read(buffer);
        if (count > 0) return count;
        ReachedEnd = true;
        count = Math.Min(ending.Length, buffer.Length);
        ending.AsSpan(0, count).CopyTo(buffer);
        ending = ending[count..];
        return count;
    }
}
