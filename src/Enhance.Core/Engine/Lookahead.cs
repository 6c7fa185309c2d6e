namespace Enhance.Core.Engine;

/// <summary>
/// Memory that a thread will need soon: where the block's result goes, and the next block's source.
/// Kernels fetch it a row at a time between their own rows, so that the wait for it overlaps their arithmetic.
/// </summary>
internal sealed unsafe class Lookahead
{
    private Rows current, next;

    public void Expect(in BgraView first, in BgraView second) => (current, next) = (new Rows(first), new Rows(second));

    /// <summary>Does nothing once all is fetched. The memory need not exist any more.</summary>
    [MethodImpl(Inline)]
    public void Step()
    {
        if (current.Count == 0)
        {
            if (next.Count == 0) return;
            (current, next.Count) = (next, 0);
        }

        Prefetch.Later(current.Start, current.Bytes);
        current.Start += current.Stride;
        current.Count--;
    }

    private struct Rows(in BgraView view)
    {
        public readonly nint Stride = view.Stride, Bytes = view.Width * view.PixelBytes;
        public byte* Start = (byte*)view.FirstRow;
        public nint Count = view.Height;
    }
}
