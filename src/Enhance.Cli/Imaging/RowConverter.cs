using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Enhance.Cli.Imaging;

/// <summary>Converts between BGRA and a file's layout of the same depth: grey, grey and alpha, RGB or RGBA.</summary>
internal sealed class RowConverter
{
    private const int Step = 16;
    private const byte None = 0xFF;

    private readonly Vector128<byte> toBgra, fromBgra, opaque;
    private readonly int packedStep;

    public RowConverter(int bands, BitDepth depth)
    {
        // The band that blue, green, red and alpha each come from. Grey goes back from green: every effect keeps a grey pixel grey.
        int[] bandOf = [bands < 3 ? 0 : 2, bands < 3 ? 0 : 1, 0, bands % 2 == 0 ? bands - 1 : -1];
        int size = (int)depth / 8;
        byte[] unpack = new byte[Step], pack = new byte[Step];
        for (int i = 0; i < Step; i++)
        {
            int channel = i / size % 4, packed = (i / size / 4 * bands + bandOf[channel]) * size + i % size;
            unpack[i] = bandOf[channel] < 0 ? None : (byte)packed;
            if (channel == 1 || (bandOf[channel] >= 0 && (bands >= 3 || channel == 3))) pack[packed] = (byte)i;
        }

        (toBgra, fromBgra, packedStep) = (Vector128.Create(unpack), Vector128.Create(pack), 4 * bands);
        opaque = Vector128.Equals(toBgra, Vector128.Create(None));
    }

    public void ToBgra(ReadOnlySpan<byte> packed, Span<byte> bgra) => Shuffle(packed, packedStep, bgra, Step, toBgra, opaque);

    public void FromBgra(ReadOnlySpan<byte> bgra, Span<byte> packed) => Shuffle(bgra, Step, packed, packedStep, fromBgra, Vector128<byte>.Zero);

    /// <summary>A vector of BGRA a step. Each store runs on into the next step's bytes, so the row's end goes through a buffer.</summary>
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
