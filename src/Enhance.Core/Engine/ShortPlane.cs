using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Enhance.Core.Engine;

/// <summary>A <see cref="Plane"/> of 16-bit integers. The same index finds the same pixel in both.</summary>
internal readonly unsafe struct ShortPlane(short* origin)
{
    public readonly short* Origin = origin;

    /// <summary>Takes over a new plane's memory.</summary>
    public ShortPlane(Plane unused)
        : this((short*)unused.Origin)
    {
    }

    public Shorts this[nint index]
    {
        [MethodImpl(Inline)]
        get
        {
            Unsafe.SkipInit(out Shorts result);
            if (Vector512.IsHardwareAccelerated) result.Wide = *(Vector512<short>*)(Origin + index);
            else result.Narrow = *(Vector<short>*)(Origin + index);
            return result;
        }

        [MethodImpl(Inline)]
        set
        {
            if (Vector512.IsHardwareAccelerated) *(Vector512<short>*)(Origin + index) = value.Wide;
            else *(Vector<short>*)(Origin + index) = value.Narrow;
        }
    }

    /// <summary>As many values as a <see cref="Floats"/> holds.</summary>
    [MethodImpl(Inline)]
    public Floats Read(nint index)
    {
        Unsafe.SkipInit(out Floats result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.ConvertToSingle(Avx512F.ConvertToVector512Int32(*(Vector256<short>*)(Origin + index)));
        else if (Avx2.IsSupported && Vector<byte>.Count == 32) result.Narrow = Vector256.ConvertToSingle(Avx2.ConvertToVector256Int32(Origin + index)).AsVector();
        else result.Narrow = Vector.ConvertToSingle(Vector.WidenLower(*(Vector<short>*)(Origin + index)));
        return result;
    }

    /// <summary>Rounds to the nearest, and ties to even. It spoils as many values again after these, so go from left to right.</summary>
    [MethodImpl(Inline)]
    public void Write(nint index, Floats values) => this[index] = Round(values, values);

    [MethodImpl(Inline)]
    public ShortPlane From(int x, int y) => new(Origin + y * Plane.Stride + x);
}
