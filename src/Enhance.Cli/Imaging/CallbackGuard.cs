using System.Runtime.ExceptionServices;

namespace Enhance.Cli.Imaging;

/// <summary>Holds an exception from a callback, where it would end the process, until libvips has returned.</summary>
internal sealed class CallbackGuard(CancellationToken cancellation)
{
    private ExceptionDispatchInfo? failure;

    public T Run<T>(Func<T> callback, T failed)
    {
        if (cancellation.IsCancellationRequested || failure is not null) return failed;
        try
        {
            return callback();
        }
        catch (Exception exception)
        {
            failure = ExceptionDispatchInfo.Capture(exception);
            return failed;
        }
    }

    public void ThrowIfFailed()
    {
        cancellation.ThrowIfCancellationRequested();
        failure?.Throw();
    }
}
