using System.Runtime.Intrinsics;

namespace Enhance.Core.Simd;

/// <summary>One value for all lanes of <see cref="Shorts"/>, kept twice in 32 bits, which a processor can repeat as it loads them.</summary>
internal readonly struct ShortConstant(int value)
{
    private readonly int pair = (ushort)value * 0x10001;

    public Shorts All
    {
        [MethodImpl(Inline)]
        get
        {
            Unsafe.SkipInit(out Shorts result);
            if (Vector512.IsHardwareAccelerated) result.Wide = Vector512.Create(pair).AsInt16();
            else result.Narrow = Vector.AsVectorInt16(Vector.Create(pair));
            return result;
        }
    }
}

/// <summary>A factor for <see cref="Shorts"/> that is not a whole number. A product can be 1 too large, and must fit 16 bits.</summary>
internal readonly struct ShortFactor(float factor)
{
    private readonly ShortConstant whole = new((int)factor), fraction = new((int)(factor % 1 * Whole));

    [MethodImpl(Inline)]
    public Shorts Times(Shorts x) => x * whole.All + Scale(x, fraction.All);
}
