using NetVips;

namespace Enhance.Cli.Imaging;

/// <summary>Lets libvips write to a stream, and reports a full disk as the stream did.</summary>
internal static class StreamTarget
{
    /// <param name="stream">The file.</param>
    /// <param name="save">Runs the encoder.</param>
    /// <param name="cancellation">Makes the next write fail.</param>
    /// <param name="write">Takes the bytes in the stream's place.</param>
    public static void Write(Stream stream, Action<Target> save, CancellationToken cancellation, Action<ReadOnlySpan<byte>>? write = null)
    {
        write ??= stream.Write;
        var guard = new CallbackGuard(cancellation);
        using var target = new TargetCustom();
        target.OnWrite += (buffer, length) => guard.Run(() => { write(buffer.AsSpan(0, length)); return (long)length; }, -1);
        target.OnRead += (buffer, length) => guard.Run(() => stream.Read(buffer, 0, length), -1);
        target.OnSeek += (offset, origin) => guard.Run(() => stream.Seek(offset, origin), -1);
        target.OnEnd += () => 0;
        try
        {
            save(target);
        }
        catch (VipsException)
        {
            guard.ThrowIfFailed();
            throw;
        }

        guard.ThrowIfFailed();
    }
}
