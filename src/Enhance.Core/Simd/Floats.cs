using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Enhance.Core.Simd;

/// <summary>
/// A vector of floats: 512 bits where the runtime accelerates that, and otherwise a <see cref="Vector{T}"/>, which it keeps at 256 or fewer.
/// The JIT drops the unused branch of each operation, and keeps the used field in a register.
/// </summary>
/// <remarks>
/// Each operation costs the JIT a few locals, and near a thousand it stops inlining. So operations change an argument
/// instead of making a new value, and a long formula is split into kernels. Its size is not the vector's: never point to one.
/// Write each test of the processor out in full: behind a property, the JIT spends locals on the dead branch too.
/// </remarks>
[StructLayout(LayoutKind.Explicit)]
internal unsafe struct Floats
{
    [FieldOffset(0)]
    public Vector512<float> Wide;

    /// <summary>In the middle, so that the JIT treats the unused bytes as one block and drops every copy of them.</summary>
    [FieldOffset(16)]
    public Vector<float> Narrow;

    [MethodImpl(Inline)]
    public Floats(float value)
    {
        Unsafe.SkipInit(out this);
        if (Vector512.IsHardwareAccelerated) Wide = Vector512.Create(value);
        else Narrow = Vector.Create(value);
    }

    public static int Count { [MethodImpl(Inline)] get => Vector512.IsHardwareAccelerated ? Vector512<float>.Count : Vector<float>.Count; }

    public static Floats Zero { [MethodImpl(Inline)] get => new(0); }

    public readonly float this[int lane] => Vector512.IsHardwareAccelerated ? Wide[lane] : Narrow[lane];

    [MethodImpl(Inline)]
    public static Floats operator +(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide += b.Wide;
        else a.Narrow += b.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats operator -(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide -= b.Wide;
        else a.Narrow -= b.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats operator *(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide *= b.Wide;
        else a.Narrow *= b.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats operator /(Floats a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide /= b.Wide;
        else a.Narrow /= b.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats operator +(Floats a, float b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide += Vector512.Create(b);
        else a.Narrow += Vector.Create(b);
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats operator -(Floats a, float b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide -= Vector512.Create(b);
        else a.Narrow -= Vector.Create(b);
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats operator *(Floats a, float b)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide *= Vector512.Create(b);
        else a.Narrow *= Vector.Create(b);
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats operator -(float a, Floats b)
    {
        if (Vector512.IsHardwareAccelerated) b.Wide = Vector512.Create(a) - b.Wide;
        else b.Narrow = Vector.Create(a) - b.Narrow;
        return b;
    }

    [MethodImpl(Inline)]
    public static Floats operator -(Floats a)
    {
        if (Vector512.IsHardwareAccelerated) a.Wide = -a.Wide;
        else a.Narrow = -a.Narrow;
        return a;
    }

    [MethodImpl(Inline)]
    public static Floats Load(float* from)
    {
        Unsafe.SkipInit(out Floats result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.Load(from);
        else result.Narrow = Vector.Load(from);
        return result;
    }

    [MethodImpl(Inline)]
    public static Floats Load(ReadOnlySpan<float> from)
    {
        Unsafe.SkipInit(out Floats result);
        if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.Create(from);
        else result.Narrow = Vector.Create(from);
        return result;
    }

    [MethodImpl(Inline)]
    public readonly void Store(float* to)
    {
        if (Vector512.IsHardwareAccelerated) Wide.Store(to);
        else Narrow.Store(to);
    }

    [MethodImpl(Inline)]
    public readonly void CopyTo(Span<float> to)
    {
        if (Vector512.IsHardwareAccelerated) Wide.CopyTo(to);
        else Narrow.CopyTo(to);
    }
}
