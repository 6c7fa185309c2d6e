using Enhance.Core.Pixels;

namespace Enhance.Core.Engine.Formats;

/// <summary>Takes a vector of stored colours to sRGB, and a result for the same pixels back. All values are from 0 to 1.</summary>
internal interface IConversion
{
    Rgb ToSrgb(Rgb stored, nint i);

    Rgb FromSrgb(Rgb result, nint i);
}

internal readonly struct NoConversion : IConversion
{
    [MethodImpl(Inline)]
    public Rgb ToSrgb(Rgb stored, nint i) => stored;

    [MethodImpl(Inline)]
    public Rgb FromSrgb(Rgb result, nint i) => result;
}

/// <summary>
/// A method sees each colour clipped to sRGB. What was clipped off waits in <paramref name="excess"/>, as a share of the colour's light,
/// and is added to the result in the same share: a colour that only gets brighter keeps its chromaticity.
/// </summary>
internal readonly unsafe struct Conversion<TCurves>(float* tables, RgbPlanes excess) : IConversion
    where TCurves : struct, ICurves
{
    [MethodImpl(Inline)]
    public Rgb ToSrgb(Rgb stored, nint i)
    {
        float* curves = tables + ColourTables.CurvesAt;
        Rgb light = Mix(tables + ColourTables.ToSrgbAt, TCurves.ToLight(curves, 0, stored.R), TCurves.ToLight(curves, 1, stored.G), TCurves.ToLight(curves, 2, stored.B));
        Floats r = Clamp01(light.R), g = Clamp01(light.G), b = Clamp01(light.B), perLight = One / (r + g + (b + 1e-12f));
        excess.Red[i] = (light.R - r) * perLight;
        excess.Green[i] = (light.G - g) * perLight;
        excess.Blue[i] = (light.B - b) * perLight;
        return new Rgb(TCurves.FromLight(curves, ColourTables.SrgbCurve, r), TCurves.FromLight(curves, ColourTables.SrgbCurve, g), TCurves.FromLight(curves, ColourTables.SrgbCurve, b));
    }

    [MethodImpl(Inline)]
    public Rgb FromSrgb(Rgb result, nint i)
    {
        float* curves = tables + ColourTables.CurvesAt;
        Floats r = TCurves.ToLight(curves, ColourTables.SrgbCurve, result.R);
        Floats g = TCurves.ToLight(curves, ColourTables.SrgbCurve, result.G);
        Floats b = TCurves.ToLight(curves, ColourTables.SrgbCurve, result.B);
        Floats sum = r + g + b;
        Rgb light = Mix(tables + ColourTables.FromSrgbAt, MulAdd(excess.Red[i], sum, r), MulAdd(excess.Green[i], sum, g), MulAdd(excess.Blue[i], sum, b));
        return new Rgb(TCurves.FromLight(curves, 0, Clamp01(light.R)), TCurves.FromLight(curves, 1, Clamp01(light.G)), TCurves.FromLight(curves, 2, Clamp01(light.B)));
    }

    [MethodImpl(Inline)]
    private static Rgb Mix(float* shares, Floats r, Floats g, Floats b)
    {
        r -= g;
        b -= g;
        return new Rgb(MulAdd(r, shares[0], MulAdd(b, shares[1], g)), MulAdd(r, shares[2], MulAdd(b, shares[3], g)), MulAdd(r, shares[4], MulAdd(b, shares[5], g)));
    }
}
