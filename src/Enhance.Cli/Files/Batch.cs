using Enhance.Cli.Terminal;

namespace Enhance.Cli.Files;

/// <summary>Works through files a few at a time, and reports on them in order. One that fails does not stop the rest.</summary>
internal static class Batch
{
    /// <summary>One being decoded, one enhanced and one encoded. This, not the number of files, bounds the memory.</summary>
    public const int FilesAtOnce = 3;

    /// <param name="items">What to work on.</param>
    /// <param name="name">What to call an item in a message.</param>
    /// <param name="work">Runs on another thread, and adds its warnings to the collection.</param>
    /// <param name="finished">Runs on the calling thread, for every item; the result is null if the item failed.</param>
    /// <param name="reporter">Receives the warnings and errors.</param>
    /// <param name="cancellation">Must also stop <paramref name="work"/>, which is waited for.</param>
    public static void Run<TItem, TResult>(
        IReadOnlyList<TItem> items, Func<TItem, string> name, Func<TItem, ICollection<string>, TResult> work, Action<TResult?> finished, Reporter reporter, CancellationToken cancellation)
        where TResult : class
    {
        if (items.Count > FilesAtOnce) FreedMemory.KeepLargeBlocksOffTheHeap();
        var running = new Queue<(string Name, List<string> Warnings, Task<TResult> Task)>();
        foreach (TItem item in items)
        {
            if (running.Count == FilesAtOnce)
            {
                FinishOldest();
                FreedMemory.ReturnToSystem();
            }

            if (cancellation.IsCancellationRequested) break;
            List<string> warnings = [];

            // On threads of their own: they block in libvips, and the effects need the pool's.
            running.Enqueue((name(item), warnings, Task.Factory.StartNew(() => work(item, warnings), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        }

        while (running.Count > 0) FinishOldest();
        cancellation.ThrowIfCancellationRequested();

        void FinishOldest()
        {
            (string itemName, List<string> warnings, Task<TResult> task) = running.Dequeue();
            TResult? result = null;
            try
            {
                result = task.GetAwaiter().GetResult();
                reporter.Warn(itemName, warnings);
            }
            catch (Exception exception)
            {
                if (!cancellation.IsCancellationRequested) reporter.Error(itemName, Failure.Describe(exception));
            }

            finished(result);
        }
    }
}
