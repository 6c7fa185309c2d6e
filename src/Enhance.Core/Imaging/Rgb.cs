namespace Enhance.Core;

/// <summary>The colours of a vector of pixels, from 0 to 1.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Rgb(Floats r, Floats g, Floats b)
{
    public const float RedInLuma = 0.299f, GreenInLuma = 0.587f, BlueInLuma = 0.114f;

    public readonly Floats R = r, G = g, B = b;

    public Floats Luma { [MethodImpl(Inline)] get => MulAdd(R, RedInLuma, MulAdd(G, GreenInLuma, B * BlueInLuma)); }

    public Floats Average { [MethodImpl(Inline)] get => (R + G + B) * (1 / 3f); }

    public Floats Brightest { [MethodImpl(Inline)] get => Max(Max(R, G), B); }

    [MethodImpl(Inline)]
    public static Rgb operator *(Rgb colour, Floats gain) => new(colour.R * gain, colour.G * gain, colour.B * gain);

    [MethodImpl(Inline)]
    public static Rgb Unpack(Floats packed)
    {
        Vector<int> bgra = Vector.AsVectorInt32(packed);
        return new Rgb(
            Vector.ConvertToSingle(bgra & new Vector<int>(0xFF0000)) * (1f / 0xFF0000),
            Vector.ConvertToSingle(bgra & new Vector<int>(0xFF00)) * (1f / 0xFF00),
            Vector.ConvertToSingle(bgra & new Vector<int>(0xFF)) * (1f / 0xFF));
    }

    /// <summary>Rounds half up; the channels must be within 0 to 1. Alpha is left zero.</summary>
    [MethodImpl(Inline)]
    public Vector<int> Pack() => (Level(R) << 16) | (Level(G) << 8) | Level(B);

    [MethodImpl(Inline)]
    private static Vector<int> Level(Floats channel) => Vector.ConvertToInt32Native(MulAdd(channel, 255f, 0.5f));
}
