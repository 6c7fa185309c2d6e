using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Enhance.Core.Simd;

internal static class Packing
{
    /// <summary>From here to twice this, floats are whole numbers and count up in their lowest bits.</summary>
    private const float WholeNumbers = 1 << 23;

    /// <summary>The saturating packs leave each four pixels as four runs of a channel. These indices deal them out again.</summary>
    private const long DealLow = 0x0D090501_0C080400, DealHigh = 0x0F0B0703_0E0A0602;

    /// <summary>The four bytes of each lane, lowest first. Floats below 2^31 are rounded, ties to even, and clamped.</summary>
    [MethodImpl(Inline)]
    public static Ints ToBytes(Floats first, Floats second, Floats third, Ints fourth)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            Vector512<short> low = Avx512BW.PackSignedSaturate(Avx512F.ConvertToVector512Int32(first.Wide), Avx512F.ConvertToVector512Int32(second.Wide));
            Vector512<short> high = Avx512BW.PackSignedSaturate(Avx512F.ConvertToVector512Int32(third.Wide), fourth.Wide);
            fourth.Wide = Avx512BW.Shuffle(Avx512BW.PackUnsignedSaturate(low, high), Vector512.Create(DealLow, DealHigh, DealLow, DealHigh, DealLow, DealHigh, DealLow, DealHigh).AsByte()).AsInt32();
        }
        else if (Avx2.IsSupported && Vector<byte>.Count == 32)
        {
            Vector256<short> low = Avx2.PackSignedSaturate(Avx.ConvertToVector256Int32(first.Narrow.AsVector256()), Avx.ConvertToVector256Int32(second.Narrow.AsVector256()));
            Vector256<short> high = Avx2.PackSignedSaturate(Avx.ConvertToVector256Int32(third.Narrow.AsVector256()), fourth.Narrow.AsVector256());
            fourth.Narrow = Avx2.Shuffle(Avx2.PackUnsignedSaturate(low, high), Vector256.Create(DealLow, DealHigh, DealLow, DealHigh).AsByte()).AsInt32().AsVector();
        }
        else
        {
            fourth = (Byte(first) & 0xFF) | (Byte(second) << 8) | (Byte(third) << 16) | (fourth << 24);
        }

        return fourth;
    }

    /// <summary>In the lowest byte, with two zero bytes above it.</summary>
    [MethodImpl(Inline)]
    private static Ints Byte(Floats value) => Bits(Clamp(value + WholeNumbers, All(WholeNumbers), All(WholeNumbers + 255)));
}
