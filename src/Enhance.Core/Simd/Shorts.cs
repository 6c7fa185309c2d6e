using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Enhance.Core.Simd;

/// <summary>A vector of 16-bit integers, built as <see cref="Floats"/> is. It has twice the lanes, for filters that need no more precision.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct Shorts
{
    [FieldOffset(0)]
    public Vector512<short> Wide;

    [FieldOffset(16)]
    public Vector<short> Narrow;

    [MethodImpl(Inline)]
    public Shorts(int value)
    {
        Unsafe.SkipInit(out this);
        if (Vector512.IsHardwareAccelerated) Wide = Vector512.Create((short)value);
        else Narrow = Vector.Create((short)value);
    }

    public static int Count { [MethodImpl(Inline)] get => 2 * Floats.Count; }

    [MethodImpl(Inline)]
    public static Shorts operator +(Shorts a, Shorts b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide += b.Wide;
        else a.Narrow += b.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Shorts operator -(Shorts a, Shorts b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide -= b.Wide;
        else a.Narrow -= b.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Shorts operator *(Shorts a, Shorts b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide *= b.Wide;
        else a.Narrow *= b.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Shorts operator &(Shorts a, Shorts b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide &= b.Wide;
        else a.Narrow &= b.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Shorts operator <<(Shorts a, int bits)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide <<= bits;
        else a.Narrow <<= bits;
        return a;
    }

    [MethodImpl(Inline)]
    public static Shorts operator >>(Shorts a, int bits)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide >>= bits;
        else a.Narrow >>= bits;
        return a;
    }

    [MethodImpl(Inline)]
    public static Shorts operator >>>(Shorts a, int bits)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide >>>= bits;
        else a.Narrow >>>= bits;
        return a;
    }
}
