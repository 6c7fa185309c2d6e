using System.Runtime.InteropServices;

namespace Enhance.SimulatedHost;

/// <summary>Pixels that start dirty, inside a dirty margin that pads the stride and shows a stray write.</summary>
internal sealed unsafe class GuardedBuffer : IDisposable
{
    /// <summary>Wider than any vector, and odd, so that rows are not aligned to one.</summary>
    private const int SideMargin = 19;
    private const int EndMargin = 2;

    private readonly uint* memory;
    private readonly int width, height, stride;
    private uint dirt;

    public GuardedBuffer(int width, int height, uint dirt)
    {
        (this.width, this.height, stride) = (width, height, width + 2 * SideMargin);
        memory = (uint*)NativeMemory.Alloc((nuint)(stride * (height + 2 * EndMargin)), sizeof(uint));
        Soil(dirt);
    }

    public PixelBuffer Buffer => new((nint)(memory + EndMargin * stride + SideMargin), width, height, stride * sizeof(uint));

    public bool HasDirtyPixel => Enumerable.Range(0, height).Any(y => Row(y).Contains(dirt));

    public bool IsMarginIntact => Enumerable.Range(-EndMargin, height + 2 * EndMargin).All(y => y >= 0 && y < height
        ? !WholeRow(y)[..SideMargin].ContainsAnyExcept(dirt) && !WholeRow(y)[^SideMargin..].ContainsAnyExcept(dirt)
        : !WholeRow(y).ContainsAnyExcept(dirt));

    public Span<uint> Row(int y) => WholeRow(y).Slice(SideMargin, width);

    public void Soil(uint newDirt) => new Span<uint>(memory, stride * (height + 2 * EndMargin)).Fill(dirt = newDirt);

    public void Dispose() => NativeMemory.Free(memory);

    private Span<uint> WholeRow(int y) => new(memory + (y + EndMargin) * stride, stride);
}
