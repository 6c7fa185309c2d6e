using Enhance.Core.Algorithms.Looks;
using Enhance.Core.Engine;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms.Area;

/// <summary>How like the point's a colour is, whatever its tone: 1 up to one distance, and 0 from another on.</summary>
internal readonly struct ColourLikeness : ToneMap.IMeasure
{
    /// <summary>A thing is paler here and more vivid there, so these multiples of the point's colour are at no distance.</summary>
    private const float Palest = 0.55f, MostVivid = 1.7f;

    /// <summary>Near black, colour is mostly noise and counts less.</summary>
    private const float Floor = 0.07f;

    /// <summary>In a lift that floor rises by this much of what a tone is darker than the point, so hair of any tint comes along.</summary>
    private const float FloorPerDepth = 1.6f;

    /// <summary>How much colour is expected to fade towards white: more where lighter things, such as clouds, are to come along.</summary>
    private const float UsualFading = 0.5f, FadingWithLights = 0.9f;

    private readonly float red, blue, perSquare, fading, perSpan, atZero, floorAtBlack;

    public ColourLikeness(Vector4 point, bool withLights, float allUpTo, float noneFrom)
    {
        float luma = Thumbnail.Luma(point);
        fading = withLights ? FadingWithLights : UsualFading;
        floorAtBlack = Floor + (withLights ? 0 : FloorPerDepth * luma);
        float room = luma * (1 - fading * luma) + Floor / 4;
        (red, blue) = ((point.X - point.Y) / room, (point.Z - point.Y) / room);
        perSquare = 1 / (red * red + blue * blue + Tiny);
        perSpan = 1 / (allUpTo * allUpTo - noneFrom * noneFrom);
        atZero = -noneFrom * noneFrom * perSpan;
    }

    [MethodImpl(Inline)]
    public Floats Of(Rgb colour)
    {
        Floats luma = colour.Luma, room = luma * MulAdd(luma, -fading, 1f), redder = colour.R - colour.G, bluer = colour.B - colour.G;
        Floats along = Clamp(MulAdd(redder, red * perSquare, bluer * (blue * perSquare)), room * Palest, room * MostVivid);
        redder = MulAdd(along, -red, redder);
        bluer = MulAdd(along, -blue, bluer);
        room += Max(MulAdd(luma, -FloorPerDepth, floorAtBlack), Floor);
        Floats likeness = Clamp01(MulAdd(MulAdd(redder, redder, bluer * bluer) / (room * room), perSpan, atZero));
        return likeness * likeness;
    }
}
