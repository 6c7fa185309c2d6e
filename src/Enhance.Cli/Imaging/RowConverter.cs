using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Enhance.Cli.Imaging;

/// <summary>Converts between BGRA and the layouts in files, by band count: grey, grey and alpha, RGB, RGBA.</summary>
internal static class RowConverter
{
    private const int Step = 16;
    private const byte None = 0xFF;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ToBgra(ReadOnlySpan<byte> packed, int bands, Span<byte> bgra)
    {
        Vector128<byte> opaque = Vector128.Create(bands % 2 == 0 ? 0 : 0xFF000000).AsByte();
        Vector128<byte> order = bands switch
        {
            1 => Vector128.Create(0, 0, 0, None, 1, 1, 1, None, 2, 2, 2, None, 3, 3, 3, None),
            2 => Vector128.Create((byte)0, 0, 0, 1, 2, 2, 2, 3, 4, 4, 4, 5, 6, 6, 6, 7),
            3 => Vector128.Create(2, 1, 0, None, 5, 4, 3, None, 8, 7, 6, None, 11, 10, 9, None),
            _ => Vector128.Create((byte)2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14, 13, 12, 15),
        };
        Shuffle(packed, 4 * bands, bgra, Step, order, opaque);
    }

    /// <summary>Grey is taken from green: every effect keeps a grey pixel grey.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FromBgra(ReadOnlySpan<byte> bgra, Span<byte> packed, int bands)
    {
        Vector128<byte> order = bands switch
        {
            1 => Vector128.Create((byte)1, 5, 9, 13, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
            2 => Vector128.Create((byte)1, 3, 5, 7, 9, 11, 13, 15, 0, 0, 0, 0, 0, 0, 0, 0),
            3 => Vector128.Create((byte)2, 1, 0, 6, 5, 4, 10, 9, 8, 14, 13, 12, 0, 0, 0, 0),
            _ => Vector128.Create((byte)2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14, 13, 12, 15),
        };
        Shuffle(bgra, Step, packed, 4 * bands, order, Vector128<byte>.Zero);
    }

    /// <summary>Four pixels a step. Each store runs on into the next step's bytes, so the row's end goes through a buffer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Shuffle(ReadOnlySpan<byte> from, int fromStep, Span<byte> to, int toStep, Vector128<byte> order, Vector128<byte> set)
    {
        int steps = Math.Min(from.Length, to.Length) < Step ? 0 : Math.Min((from.Length - Step) / fromStep, (to.Length - Step) / toStep) + 1;
        int read = steps * fromStep, written = steps * toStep;
        ref byte source = ref MemoryMarshal.GetReference(from), target = ref MemoryMarshal.GetReference(to);
        for (nuint i = 0, j = 0; i < (nuint)read; i += (nuint)fromStep, j += (nuint)toStep)
            (Pick(Vector128.LoadUnsafe(ref source, i), order) | set).StoreUnsafe(ref target, j);

        Span<byte> buffer = stackalloc byte[Step];
        for (; read < from.Length; read += fromStep, written += toStep)
        {
            from.Slice(read, Math.Min(fromStep, from.Length - read)).CopyTo(buffer);
            (Pick(Vector128.Create<byte>(buffer), order) | set).CopyTo(buffer);
            buffer[..Math.Min(toStep, to.Length - written)].CopyTo(to[written..]);
        }
    }

    /// <summary>On .NET 9 the portable shuffle is a scalar loop unless its order is a constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Pick(Vector128<byte> bytes, Vector128<byte> order) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(bytes, order)
        : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.VectorTableLookup(bytes, order)
        : Vector128.Shuffle(bytes, order);
}
