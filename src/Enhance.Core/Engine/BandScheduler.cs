using System.Runtime.ExceptionServices;

namespace Enhance.Core.Engine;

/// <summary>The only source of threads in the core: it shares numbered bands of work between the cores.</summary>
internal static class BandScheduler
{
    /// <summary>Calls <paramref name="work"/> for each band, on at most <paramref name="maxThreads"/> threads; 0 means all cores.</summary>
    public static void Run(int bands, int maxThreads, Action<int> work, CancellationToken cancellation)
    {
        int threads = Math.Min(bands, maxThreads > 0 ? maxThreads : Environment.ProcessorCount);
        int next = -1;
        ExceptionDispatchInfo? failure = null;

        void Drain()
        {
            try
            {
                while (Volatile.Read(ref failure) is null && !cancellation.IsCancellationRequested)
                {
                    int band = Interlocked.Increment(ref next);
                    if (band >= bands) return;
                    work(band);
                }
            }
            catch (Exception exception)
            {
                // Rethrown below as itself; Parallel would wrap it.
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }

        if (threads <= 1) Drain();
        else Parallel.For(0, threads, _ => Drain());
        failure?.Throw();
        cancellation.ThrowIfCancellationRequested();
    }
}
