using Enhance.Core.Engine;

namespace Enhance.Core.Noise.Fast;

/// <summary>Takes the noise in one row of a <see cref="Strip"/> from one row of a level.</summary>
internal interface INoiseRemover
{
    void Remove(ShortPlane noise, nint row, nint left, nint right);
}

/// <summary>For the reduced levels.</summary>
internal readonly struct RemoveInPlace(YccPlanes level) : INoiseRemover
{
    [MethodImpl(HotLoop)]
    public void Remove(ShortPlane noise, nint row, nint left, nint right)
    {
        YccPlanes colours = level;
        for (nint x = left; x < right; x += Shorts.Count) colours[row + x] -= Strip.Colour(noise, x);
    }
}

/// <summary>For the full size. Only the noise has passed through 16-bit integers, so the colours keep all their precision.</summary>
internal readonly unsafe struct RemoveFromSource(ColourSource source, RgbPlanes result, Plane resultLuma, bool keepsWhite) : INoiseRemover
{
    [MethodImpl(HotLoop)]
    public void Remove(ShortPlane noise, nint row, nint left, nint right)
    {
        ColourSource noisy = source;
        (RgbPlanes cleaned, Plane luma, bool sparesWhite) = (result, resultLuma, keepsWhite);
        for (nint x = left; x < right; x += Floats.Count)
        {
            Floats y = noise.Read(x), co = noise.Read(x + Strip.Co), cg = noise.Read(x + Strip.Cg), magenta = y - cg;
            Rgb colour = noisy[row + x];
            Floats step = All(-1f / Ycc.Range);

            // Pure white holds no noise, and an effect that darkens would magnify any change to it.
            if (sparesWhite) step = Select(LessOrEqual(All(0.9999f), colour.Darkest), Floats.Zero, step);

            // Channel by channel: below 512 bits, the JIT would copy a whole Rgb through memory.
            Floats red = Clamp01(MulAdd(magenta + co, step, colour.R)), green = Clamp01(MulAdd(y + cg, step, colour.G));
            Floats blue = Clamp01(MulAdd(magenta - co, step, colour.B));
            cleaned[row + x] = new Rgb(red, green, blue);
            if (luma.Origin is not null) luma[row + x] = new Rgb(red, green, blue).Luma;
        }
    }
}
