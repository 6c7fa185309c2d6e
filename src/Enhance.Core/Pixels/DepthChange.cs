using System.Runtime.InteropServices;

namespace Enhance.Core.Pixels;

/// <summary>Copies channels between 8 and 16 bits, where one level is 257 steps.</summary>
internal static class DepthChange
{
    /// <summary>The two rows hold the same number of channels, so their lengths tell their depths.</summary>
    public static void Copy(ReadOnlySpan<byte> from, Span<byte> to)
    {
        if (from.Length == to.Length) from.CopyTo(to);
        else if (from.Length < to.Length) Widen(from, MemoryMarshal.Cast<byte, ushort>(to));
        else Narrow(MemoryMarshal.Cast<byte, ushort>(from), to);
    }

    private static void Widen(ReadOnlySpan<byte> from, Span<ushort> to)
    {
        int i = 0;
        for (; i <= from.Length - Vector<byte>.Count; i += Vector<byte>.Count)
        {
            Vector.Widen(new Vector<byte>(from[i..]), out Vector<ushort> low, out Vector<ushort> high);
            (low * 257).CopyTo(to[i..]);
            (high * 257).CopyTo(to[(i + Vector<ushort>.Count)..]);
        }

        for (; i < from.Length; i++) to[i] = (ushort)(from[i] * 257);
    }

    private static void Narrow(ReadOnlySpan<ushort> from, Span<byte> to)
    {
        int i = 0;
        for (; i <= from.Length - Vector<byte>.Count; i += Vector<byte>.Count)
            Vector.Narrow(Level(new(from[i..])), Level(new(from[(i + Vector<ushort>.Count)..]))).CopyTo(to[i..]);

        for (; i < from.Length; i++) to[i] = (byte)((from[i] + 128) / 257);
    }

    /// <summary>(value + 128) / 257, without leaving 16 bits.</summary>
    private static Vector<ushort> Level(Vector<ushort> value)
    {
        Vector<ushort> raised = Vector.Min(value, new Vector<ushort>(ushort.MaxValue - 128)) + new Vector<ushort>(128);
        return (raised - (raised >>> 8)) >>> 8;
    }
}
