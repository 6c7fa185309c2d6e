using Enhance.Cli.Files;
using Enhance.Cli.Terminal;

namespace Enhance.Cli.Tests;

public sealed class BatchTests
{
    /// <summary>The first items wait for each other, which they can only do if they overlap.</summary>
    [Fact]
    public void A_few_files_overlap_but_never_more_and_results_keep_their_order()
    {
        string[] items = [.. Enumerable.Range(0, 200).Select(index => $"{index:D3}")];
        using var together = new Barrier(Batch.FilesAtOnce);
        var reporter = new Reporter(new Streams(TextWriter.Null, TextWriter.Null), quiet: true);
        var finished = new List<string?>();
        int started = 0;

        Batch.Run(items, item => item, (item, _) =>
        {
            if (Interlocked.Increment(ref started) <= Batch.FilesAtOnce) Assert.True(together.SignalAndWait(TimeSpan.FromSeconds(30)));
            return item;
        }, item =>
        {
            Assert.InRange(Volatile.Read(ref started) - finished.Count, 1, Batch.FilesAtOnce);
            finished.Add(item);
        }, reporter, CancellationToken.None);

        Assert.Equal(items, finished);
    }
}
