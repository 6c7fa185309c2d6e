using System.Runtime.InteropServices;

namespace Enhance.Core.Tests;

/// <summary>Native pixels that start dirty, inside a border that shows any write outside them.</summary>
internal sealed class Canvas : IDisposable
{
    private const uint Dirt = 0xCDAB89EF;

    private readonly BgraImage memory;

    public Canvas(int width, int height, int padding = 0, bool bottomUp = false)
    {
        memory = new BgraImage(width + padding, height + 2);
        for (int y = 0; y < memory.Height; y++) Row(y).Fill(Dirt);
        nint stride = memory.View.Stride;
        View = new BgraView(memory.View.FirstRow + (bottomUp ? height : 1) * stride, width, height, bottomUp ? -stride : stride);
    }

    public Canvas(Picture picture, int padding = 0, bool bottomUp = false)
        : this(picture.Width, picture.Height, padding, bottomUp) => picture.CopyTo(View);

    public BgraView View { get; }

    /// <summary>Fails if the border was written to.</summary>
    public Picture Read()
    {
        for (int y = 0; y < memory.Height; y++)
        {
            int start = y == 0 || y > View.Height ? 0 : View.Width;
            if (Row(y)[start..].ContainsAnyExcept(Dirt)) Assert.Fail($"Row {y - 1} was written outside the {View.Width}x{View.Height} view.");
        }

        return Picture.From(View);
    }

    public void Dispose() => memory.Dispose();

    private Span<uint> Row(int y) => MemoryMarshal.Cast<byte, uint>(memory.View.Row(y));
}
