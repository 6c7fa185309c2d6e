namespace Enhance.Cli.Imaging;

/// <summary>An image whose memory an idle core maps while the decoder runs, because touching it for the first time is slow.</summary>
internal sealed class PendingImage : IDisposable
{
    private readonly Task mapping;
    private BgraImage? image;
    private volatile bool stopped;

    public PendingImage(int width, int height)
    {
        image = new BgraImage(width, height);
        BgraView view = image.View;
        HugePages.Prefer(view.FirstRow, (long)view.Stride * view.Height);
        mapping = Task.Run(() =>
        {
            for (int y = 0; y < view.Height && !stopped; y++)
            {
                Span<byte> row = view.Row(y);
                for (int i = 0; i < row.Length; i += Environment.SystemPageSize) row[i] = 0;
            }
        });
    }

    /// <summary>The caller now owns the image.</summary>
    public BgraImage Take()
    {
        Stop();
        return Interlocked.Exchange(ref image, null) ?? throw new ObjectDisposedException(nameof(PendingImage));
    }

    public void Dispose()
    {
        Stop();
        image?.Dispose();
    }

    private void Stop()
    {
        stopped = true;
        mapping.Wait();
    }
}
