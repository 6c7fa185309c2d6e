namespace Enhance.Core.Noise.Fast;

/// <summary>
/// A vector of colours as Y = (R + 2 G + B) / 4, Co = (R - B) / 2 and Cg = (2 G - R - B) / 4, in 64ths of an 8-bit level.
/// Y is counted from middle grey, so that all three lie within <see cref="Limit"/> of 0, and a sum of four fits 16 bits.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly struct Ycc(Shorts y, Shorts co, Shorts cg)
{
    /// <summary>The steps from black to white.</summary>
    public const int Range = 255 * 64;

    public const int Limit = Range / 2;

    public readonly Shorts Y = y, Co = co, Cg = cg;

    [MethodImpl(Inline)]
    public static Ycc operator +(Ycc a, Ycc b) => new(a.Y + b.Y, a.Co + b.Co, a.Cg + b.Cg);

    [MethodImpl(Inline)]
    public static Ycc operator -(Ycc a, Ycc b) => new(a.Y - b.Y, a.Co - b.Co, a.Cg - b.Cg);
}
