using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Enhance.Core.Simd;

/// <summary>A vector of integers, or a comparison's mask, with as many lanes as <see cref="Floats"/> and built the same way.</summary>
[StructLayout(LayoutKind.Explicit)]
internal unsafe struct Ints
{
    [FieldOffset(0)]
    public Vector512<int> Wide;

    [FieldOffset(16)]
    public Vector<int> Narrow;

    [MethodImpl(Inline)]
    public Ints(int value)
    {
        Unsafe.SkipInit(out this);
        if (Vector512.IsHardwareAccelerated) Wide = Vector512.Create(value);
        else Narrow = Vector.Create(value);
    }

    public readonly int this[int lane] => Vector512.IsHardwareAccelerated ? Wide[lane] : Narrow[lane];

    [MethodImpl(Inline)]
    public static Ints operator +(Ints a, Ints b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide += b.Wide;
        else a.Narrow += b.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Ints operator -(Ints a, Ints b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide -= b.Wide;
        else a.Narrow -= b.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Ints operator &(Ints a, Ints b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide &= b.Wide;
        else a.Narrow &= b.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Ints operator |(Ints a, Ints b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide |= b.Wide;
        else a.Narrow |= b.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Ints operator +(Ints a, int b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide += Vector512.Create(b);
        else a.Narrow += Vector.Create(b);
        return a;
    }

    [MethodImpl(Inline)]
    public static Ints operator &(Ints a, int b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide &= Vector512.Create(b);
        else a.Narrow &= Vector.Create(b);
        return a;
    }

    [MethodImpl(Inline)]
    public static Ints operator <<(Ints a, int bits)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide <<= bits;
        else a.Narrow <<= bits;
        return a;
    }

    [MethodImpl(Inline)]
    public static Ints operator >>(Ints a, int bits)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide >>= bits;
        else a.Narrow >>= bits;
        return a;
    }

    [MethodImpl(Inline)]
    public static Ints operator >>>(Ints a, int bits)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide >>>= bits;
        else a.Narrow >>>= bits;
        return a;
    }

    [MethodImpl(Inline)]
    public static Ints Load(int* from)
    {
        Unsafe.SkipInit(out Ints result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.Load(from);
        else result.Narrow = Vector.Load(from);
        return result;
    }

    [MethodImpl(Inline)]
    public readonly void Store(int* to)
    {
        if (Vector512.IsHardwareAccelerated) Wide.Store(to);
        else Narrow.Store(to);
    }

    [MethodImpl(Inline)]
    public readonly void CopyTo(Span<int> to)
    {
        if (Vector512.IsHardwareAccelerated) Wide.CopyTo(to);
        else Narrow.CopyTo(to);
    }

    [MethodImpl(Inline)]
    public readonly bool AllAre(int value) => Vector512.IsHardwareAccelerated ? Wide == Vector512.Create(value) : Narrow == Vector.Create(value);
}
