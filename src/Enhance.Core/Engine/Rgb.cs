namespace Enhance.Core.Engine;

/// <summary>The colours of a vector of pixels, from 0 to 1.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Rgb(Floats r, Floats g, Floats b)
{
    public const float RedInLuma = 0.299f, GreenInLuma = 0.587f, BlueInLuma = 0.114f;

    public const float PerLevel = 1f / 255;

    public readonly Floats R = r, G = g, B = b;

    public Floats Luma { [MethodImpl(Inline)] get => MulAdd(R, RedInLuma, MulAdd(G, GreenInLuma, B * BlueInLuma)); }

    public Floats Average { [MethodImpl(Inline)] get => (R + G + B) * (1 / 3f); }

    public Floats Brightest { [MethodImpl(Inline)] get => Max(Max(R, G), B); }

    public Floats Darkest { [MethodImpl(Inline)] get => Min(Min(R, G), B); }

    [MethodImpl(Inline)]
    public static Rgb operator *(Rgb colour, Floats gain) => new(colour.R * gain, colour.G * gain, colour.B * gain);

    [MethodImpl(Inline)]
    public static Rgb operator -(Rgb a, Rgb b) => new(a.R - b.R, a.G - b.G, a.B - b.B);

    /// <summary>Adds the same to each channel, which changes luma alone.</summary>
    [MethodImpl(Inline)]
    public static Rgb operator +(Rgb colour, Floats grey) => new(colour.R + grey, colour.G + grey, colour.B + grey);

    [MethodImpl(Inline)]
    public static Rgb operator -(Rgb colour, Floats grey) => new(colour.R - grey, colour.G - grey, colour.B - grey);

    /// <summary>Each channel times a gain, and at most 1.</summary>
    [MethodImpl(Inline)]
    public Rgb ScaledUpToWhite(float gain) => new(Min(R * gain, 1f), Min(G * gain, 1f), Min(B * gain, 1f));

    /// <summary>A weighted sum of the channels of packed pixels, in fewer steps than unpacking them takes.</summary>
    [MethodImpl(Inline)]
    public static Floats Mix(Floats packed, float red, float green, float blue)
    {
        Ints bgra = Bits(packed);
        return MulAdd(ToFloats(bgra & 0xFF0000), red / 0xFF0000, MulAdd(ToFloats(bgra & 0xFF00), green / 0xFF00, ToFloats(bgra & 0xFF) * (blue / 0xFF)));
    }

    [MethodImpl(Inline)]
    public static Rgb Unpack(Floats packed)
    {
        Ints bgra = Bits(packed);
        return new Rgb(
            ToFloats(bgra & 0xFF0000) * (1f / 0xFF0000),
            ToFloats(bgra & 0xFF00) * (1f / 0xFF00),
            ToFloats(bgra & 0xFF) * (1f / 0xFF));
    }

    /// <summary>Clamps and rounds to the nearest level.</summary>
    /// <param name="alpha">In levels.</param>
    [MethodImpl(Inline)]
    public Ints Pack(Ints alpha) => Packing.ToBytes(B * 255, G * 255, R * 255, alpha);
}
