using Enhance.Core.Engine;

namespace Enhance.Core.Algorithms.Judgement;

/// <summary>What to do to a photo; the defaults change nothing. Tones are in stops above middle grey, after levels and exposure.</summary>
internal sealed record Look
{
    public const int Knots = 11;
    public const float FirstKnot = -5.5f, KnotSpacing = 1.1f, UsualToe = 14 * Rgb.PerLevel;

    /// <summary>At 1, strong colours would clip.</summary>
    public const float LeastRoomShare = 0.3f, MostRoomShare = 0.8f;

    /// <summary>Shadows and highlights lie this far from middle grey.</summary>
    private const float ZoneStops = 3;

    /// <summary>The level that counts as white from the start, because highlights burnt out there.</summary>
    public float Burnt { get; init; } = 1;

    /// <summary>See <see cref="ChannelLevels"/>, also for the next three.</summary>
    public Vector3 Rebuilt { get; init; }

    public Vector3 Black { get; init; }

    public Vector3 White { get; init; } = Vector3.One;

    public Vector3 Middle { get; init; }

    /// <summary>Stops for the whole photo.</summary>
    public float Exposure { get; init; }

    /// <summary>Further stops for the tone at each knot.</summary>
    public IReadOnlyList<float> Curve { get; init; } = new float[Knots];

    /// <summary>In shadows, mid-tones and highlights: the share by which a pixel's difference from similar ones nearby grows.</summary>
    public Vector3 Detail { get; init; }

    /// <summary>In shadows, mid-tones and highlights: the scale of colour. Above 1 it acts most on muted colours.</summary>
    public Vector3 Colour { get; init; } = Vector3.One;

    /// <summary>The share of the room between a colour and the gamut's edge that it may grow into.</summary>
    public float RoomShare { get; init; } = LeastRoomShare;

    /// <summary>The share of their colour that skin and other warm, muted colours give up again; below 0 they gain.</summary>
    public float WarmRestraint { get; init; }

    /// <summary>A camera strengthens the colour of shadows, twofold at about this level. A lift takes that out again.</summary>
    public float Toe { get; init; } = UsualToe;

    public ChannelLevels Levels => new(Black, White, Middle, Rebuilt);

    public static float ToneOf(int knot) => FirstKnot + knot * KnotSpacing;

    public static float InZone(Vector3 values, float tone) =>
        float.Lerp(values.Y, tone < 0 ? values.X : values.Z, Math.Min(Math.Abs(tone) / ZoneStops, 1));

    public Look Scaled(float share) => this with
    {
        Burnt = float.Lerp(1, Burnt, share),
        Rebuilt = share * Rebuilt,
        Black = share * Black,
        White = Vector3.Lerp(Vector3.One, White, share),
        Middle = share * Middle,
        Exposure = share * Exposure,
        Curve = [.. Curve.Select(gain => share * gain)],
        Detail = share * Detail,
        Colour = Vector3.Lerp(Vector3.One, Colour, share),
        RoomShare = float.Lerp(LeastRoomShare, RoomShare, share),
        WarmRestraint = share * WarmRestraint,
        Toe = float.Lerp(UsualToe, Toe, share),
    };

    public float Levelled(float grey) => Levels.OfGrey(Math.Min(grey / Burnt, 1)).Luma;

    /// <summary>The tone of a grey that has been through the levels.</summary>
    public float ToneAfterExposure(float levelled) => Tone.Stops(Tone.Expose(levelled, float.Exp2(Exposure)));

    /// <summary>All the stops that a large area of this tone gets.</summary>
    public float StopsAt(float tone)
    {
        float position = Math.Clamp((tone - FirstKnot) / KnotSpacing, 0, Knots - 1);
        int knot = Math.Min((int)position, Knots - 2);
        return Exposure + float.Lerp(Curve[knot], Curve[knot + 1], position - knot);
    }

    /// <summary>How far a large area of one grey moves, in luma and in colour.</summary>
    public float ChangeOfGrey(float grey) => Math.Abs(MapGrey(grey) - grey) + Levels.OfGrey(grey).Chroma / 2;

    /// <summary>What a large area of one grey becomes.</summary>
    public float MapGrey(float grey)
    {
        float levelled = Levelled(grey);
        return Tone.Expose(levelled, float.Exp2(StopsAt(ToneAfterExposure(levelled))));
    }
}
