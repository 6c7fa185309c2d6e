namespace Enhance.SimulatedHost;

/// <summary>The layer and mask that an effect reads, watched for writes.</summary>
internal sealed class GuardedSource : IDisposable
{
    private readonly Picture picture;
    private readonly SelectionMask? selection;
    private readonly byte[]? originalMask;
    private GuardedBuffer current, spare;

    public GuardedSource(Picture picture, SelectionMask? selection)
    {
        (this.picture, this.selection, originalMask) = (picture, selection, selection?.Memory.ToArray());
        current = new GuardedBuffer(picture.Width, picture.Height, 0);
        spare = new GuardedBuffer(picture.Width, picture.Height, 0);
        Move(uint.MaxValue);
    }

    public PixelBuffer Buffer => current.Buffer;

    public bool IsIntact => current.IsMarginIntact
        && Enumerable.Range(0, picture.Height).All(y => current.Row(y).SequenceEqual(OriginalRow(y)))
        && (selection is null || selection.Memory.SequenceEqual(originalMask));

    /// <summary>Moves the pixels and soils their old place, so that a pointer kept beyond its lock reads rubbish.</summary>
    public void Move(uint dirt)
    {
        (current, spare) = (spare, current);
        spare.Soil(dirt);
        current.Soil(dirt);
        for (int y = 0; y < picture.Height; y++) OriginalRow(y).CopyTo(current.Row(y));
    }

    public void Dispose()
    {
        current.Dispose();
        spare.Dispose();
    }

    private Span<uint> OriginalRow(int y) => picture.Pixels.AsSpan(y * picture.Width, picture.Width);
}
