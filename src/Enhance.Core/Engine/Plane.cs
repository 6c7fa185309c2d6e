using System.Runtime.Intrinsics;

namespace Enhance.Core.Engine;

/// <summary>
/// One value for each pixel of a block and its margin. All planes have the same layout,
/// so one index, y * Stride + x, finds a pixel in any of them.
/// </summary>
internal readonly unsafe struct Plane(float* origin)
{
    /// <summary>An odd number of cache lines, so rows spread over the cache, with room to run past a row's end.</summary>
    public const int Stride = Block.Width + 2 * Block.MaxMargin + 16;

    public readonly float* Origin = origin;

    /// <summary>The vector of pixels that starts at an index.</summary>
    public Floats this[nint index]
    {
        [MethodImpl(Inline)]
        get
        {
            Unsafe.SkipInit(out Floats result);
            if (Vector512.IsHardwareAccelerated) result.Wide = *(Vector512<float>*)(Origin + index);
            else result.Narrow = *(Vector<float>*)(Origin + index);
            return result;
        }

        [MethodImpl(Inline)]
        set
        {
            if (Vector512.IsHardwareAccelerated) *(Vector512<float>*)(Origin + index) = value.Wide;
            else *(Vector<float>*)(Origin + index) = value.Narrow;
        }
    }

    [MethodImpl(Inline)]
    public float* Row(int y) => Origin + y * Stride;

    /// <summary>The same memory with its origin at another pixel.</summary>
    [MethodImpl(Inline)]
    public Plane From(int x, int y) => new(Row(y) + x);
}
