namespace Enhance.Core.Engine.Formats;

/// <summary>Unpacks and packs a vector of pixels of one <see cref="BitDepth"/>. Values are from 0 to 1.</summary>
internal unsafe interface IDepth
{
    /// <summary>The 32-bit words in a pixel. The last has alpha in its top bits.</summary>
    static abstract int Words { get; }

    static abstract int AlphaShift { get; }

    static abstract Ints AlphaWords(int* from);

    static abstract Rgb Colours(int* from);

    static abstract void Store(Rgb colour, Floats alpha, int* to);
}

internal readonly unsafe struct EightBits : IDepth
{
    public static int Words => 1;

    public static int AlphaShift => 24;

    [MethodImpl(Inline)]
    public static Ints AlphaWords(int* from) => Ints.Load(from);

    [MethodImpl(Inline)]
    public static Rgb Colours(int* from) => Rgb.Unpack(Floats.Load((float*)from));

    [MethodImpl(Inline)]
    public static void Store(Rgb colour, Floats alpha, int* to) => colour.Pack(Truncate(MulAdd(alpha, 255f, 0.5f))).Store(to);
}

internal readonly unsafe struct SixteenBits : IDepth
{
    private const float PerStep = 1f / ushort.MaxValue;

    public static int Words => 2;

    public static int AlphaShift => 16;

    [MethodImpl(Inline)]
    public static Ints AlphaWords(int* from) => Bits(Shuffles.Odds(Floats.Load((float*)from), Floats.Load((float*)from + Floats.Count)));

    [MethodImpl(Inline)]
    public static Rgb Colours(int* from)
    {
        Ints blueGreen = Bits(Shuffles.Evens(Floats.Load((float*)from), Floats.Load((float*)from + Floats.Count)));
        return new Rgb(ToFloats(AlphaWords(from) & 0xFFFF) * PerStep, ToFloats(blueGreen >>> 16) * PerStep, ToFloats(blueGreen & 0xFFFF) * PerStep);
    }

    [MethodImpl(Inline)]
    public static void Store(Rgb colour, Floats alpha, int* to)
    {
        Floats blueGreen = FromBits(Step(colour.B) | (Step(colour.G) << 16)), redAlpha = FromBits(Step(colour.R) | (Step(alpha) << 16));
        Shuffles.ZipLower(blueGreen, redAlpha).Store((float*)to);
        Shuffles.ZipUpper(blueGreen, redAlpha).Store((float*)to + Floats.Count);
    }

    [MethodImpl(Inline)]
    private static Ints Step(Floats channel) => Truncate(MulAdd(channel, ushort.MaxValue, 0.5f));
}
