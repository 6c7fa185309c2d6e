using Enhance.Core.Pixels;

namespace Enhance.Core.Engine.Formats;

/// <summary>
/// Takes stored colours to sRGB's linear light and on to its encoding, and back. The loops make each step a pass of its own,
/// because processors overlap two short chains of arithmetic better than one long one.
/// </summary>
internal interface IConversion
{
    /// <summary>False when the stored colours are sRGB already, and every step leaves them as they are.</summary>
    static abstract bool IsNeeded { get; }

    /// <summary>Below 0 or above 1 for colours outside sRGB.</summary>
    Rgb StoredToLight(Rgb stored);

    /// <summary>Clips to sRGB.</summary>
    Rgb LightToSrgb(Rgb light);

    Rgb SrgbToLight(Rgb colour);

    /// <summary>Clips to the stored space.</summary>
    Rgb LightToStored(Rgb light);
}

internal readonly struct NoConversion : IConversion
{
    public static bool IsNeeded => false;

    [MethodImpl(Inline)]
    public Rgb StoredToLight(Rgb stored) => stored;

    [MethodImpl(Inline)]
    public Rgb LightToSrgb(Rgb light) => light;

    [MethodImpl(Inline)]
    public Rgb SrgbToLight(Rgb colour) => colour;

    [MethodImpl(Inline)]
    public Rgb LightToStored(Rgb light) => light;
}

internal readonly unsafe struct Conversion<TCurves>(float* tables) : IConversion
    where TCurves : struct, ICurves
{
    public static bool IsNeeded => true;

    [MethodImpl(Inline)]
    public Rgb StoredToLight(Rgb stored) =>
        Mix(tables + ColourTables.ToSrgbAt, TCurves.Gentle(tables, 0, stored.R), TCurves.Gentle(tables, 1, stored.G), TCurves.Gentle(tables, 2, stored.B));

    [MethodImpl(Inline)]
    public Rgb LightToSrgb(Rgb light) => Each(ColourTables.SrgbFromLight, Clamp01(light.R), Clamp01(light.G), Clamp01(light.B));

    [MethodImpl(Inline)]
    public Rgb SrgbToLight(Rgb colour) => Each(ColourTables.SrgbToLight, colour.R, colour.G, colour.B);

    [MethodImpl(Inline)]
    public Rgb LightToStored(Rgb light)
    {
        Rgb own = Mix(tables + ColourTables.FromSrgbAt, light.R, light.G, light.B);
        return new Rgb(TCurves.Steep(tables, 0, Clamp01(own.R)), TCurves.Steep(tables, 1, Clamp01(own.G)), TCurves.Steep(tables, 2, Clamp01(own.B)));
    }

    [MethodImpl(Inline)]
    private static Rgb Mix(float* shares, Floats r, Floats g, Floats b)
    {
        r -= g;
        b -= g;
        return new Rgb(MulAdd(r, shares[0], MulAdd(b, shares[1], g)), MulAdd(r, shares[2], MulAdd(b, shares[3], g)), MulAdd(r, shares[4], MulAdd(b, shares[5], g)));
    }

    [MethodImpl(Inline)]
    private Rgb Each(int curve, Floats r, Floats g, Floats b) => new(TCurves.Gentle(tables, curve, r), TCurves.Gentle(tables, curve, g), TCurves.Gentle(tables, curve, b));
}
