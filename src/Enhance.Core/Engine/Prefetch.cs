using System.Runtime.Intrinsics.X86;

namespace Enhance.Core.Engine;

/// <summary>A block's rows are short and a page or more apart, a pattern that processors do not foresee.</summary>
internal static unsafe class Prefetch
{
    public const int RowsAhead = 6;

    /// <summary>A hint only: the addresses need not be valid.</summary>
    [MethodImpl(Inline)]
    public static void Row(byte* start, nint bytes)
    {
        if (!Sse.IsSupported) return;
        for (nint offset = 0; offset < bytes + 63; offset += 64) Sse.Prefetch0(start + offset);
    }

    [MethodImpl(Inline)]
    public static void Line(byte* address)
    {
        if (Sse.IsSupported) Sse.Prefetch0(address);
    }

    /// <summary>The same, into the second-level cache only.</summary>
    [MethodImpl(Inline)]
    public static void Later(byte* start, nint bytes)
    {
        if (!Sse.IsSupported) return;
        for (nint offset = 0; offset < bytes + 63; offset += 64) Sse.Prefetch1(start + offset);
    }
}
