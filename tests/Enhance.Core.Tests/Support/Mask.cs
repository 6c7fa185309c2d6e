using System.Runtime.InteropServices;

namespace Enhance.Core.Tests;

/// <summary>A selection and the memory of its coverage. Keep it alive while the core reads it.</summary>
internal sealed class Mask(PixelRect bounds)
{
    private const int Padding = 3;

    private readonly byte[]? coverage;

    /// <param name="bounds">The rectangle around the selection.</param>
    /// <param name="cover">The coverage at an image position.</param>
    public Mask(PixelRect bounds, Func<int, int, byte> cover)
        : this(bounds)
    {
        coverage = GC.AllocateArray<byte>(Stride * bounds.Height, pinned: true);
        for (int i = 0; i < coverage.Length; i++) coverage[i] = i % Stride < bounds.Width ? cover(bounds.X + i % Stride, bounds.Y + i / Stride) : byte.MaxValue;
    }

    public PixelRect Bounds => bounds;

    public Selection Selection => coverage is null ? new(bounds) : new(bounds, Marshal.UnsafeAddrOfPinnedArrayElement(coverage, 0), Stride);

    private int Stride => bounds.Width + Padding;

    public byte this[int x, int y] => !Surrounds(x, y) ? byte.MinValue : coverage?[(y - bounds.Y) * Stride + x - bounds.X] ?? byte.MaxValue;

    public bool Surrounds(int x, int y) => x >= bounds.X && x < bounds.Right && y >= bounds.Y && y < bounds.Bottom;
}
