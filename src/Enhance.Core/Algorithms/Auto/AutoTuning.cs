namespace Enhance.Core.Algorithms.Auto;

/// <summary>The constants of Auto Enhance that are fitted to photo pairs, by `fit` in tests/Enhance.Quality.</summary>
internal sealed record AutoTuning
{
    /// <summary>Where a dark photo's mean is lifted to, in stops above middle grey.</summary>
    public float DarkOffset { get; init; } = 0.5f;

    /// <summary>The same for a photo that is only dim, and has lost less at the bottom of its camera's curve.</summary>
    public float DimOffset { get; init; } = -0.2f;

    /// <summary>Shadow lift in a photo that was dark all over, whose camera crushed its shadows.</summary>
    public float DarkShadows { get; init; } = 0.3f;

    /// <summary>More shadow lift when such a photo is unevenly lit too.</summary>
    public float DarkBacklight { get; init; } = 0.4f;

    /// <summary>How far the light tones of a very dark photo are spread if it has no whites.</summary>
    public float DimWhites { get; init; } = 0.2f;

    public float DarkToe { get; init; } = 0.2f;

    public float DarkColourLoss { get; init; } = 0.9f;

    public float DarkDetail { get; init; } = 0.06f;

    /// <summary>The luma below which lifted colour is more cast and noise than colour.</summary>
    public float ColourFloor { get; init; } = 0.08f;

    public float LiftedColourRollOff { get; init; } = 0.24f;

    /// <summary>Stops taken from any over-exposed photo.</summary>
    public float PullBase { get; init; } = 1.6f;

    /// <summary>Further stops when nothing in it is dark.</summary>
    public float PullIfWashedOut { get; init; } = 0.48f;

    /// <summary>Further stops when much of it is also burnt to white.</summary>
    public float PullIfBlown { get; init; } = 1.28f;

    /// <summary>How far white is lowered in such a photo, so that blown areas do not glare beside the darkened rest.</summary>
    public float WhiteDrop { get; init; } = 0.16f;

    /// <summary>Shadow lift after a strong pull, which would leave the darkest parts too dark.</summary>
    public float BrightShadows { get; init; } = 0.46f;

    public float BrightHighlights { get; init; } = 0.24f;

    public float PulledColourRollOff { get; init; } = 0.7f;
}
