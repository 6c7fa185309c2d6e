namespace Enhance.Core;

/// <summary>The constants of Auto Enhance that are fitted to photo pairs, by `fit` in tests/Enhance.Quality.</summary>
internal sealed record AutoTuning
{
    /// <summary>The mean luma that a dark photo is lifted to.</summary>
    public float DarkTarget { get; init; } = 0.43f;

    /// <summary>How far that target falls for each stop by which the brightest parts exceed the mean.</summary>
    public float TargetPerStop { get; init; } = 0.03f;

    /// <summary>Shadow lift in a photo that was dark all over, whose camera crushed its shadows.</summary>
    public float DarkShadows { get; init; } = 0.2f;

    public float DarkDetail { get; init; } = 0.02f;

    /// <summary>The luma below which lifted colour is more cast and noise than colour, and is halved.</summary>
    public float ColourFloor { get; init; } = 0.02f;

    public float LiftedColourRollOff { get; init; } = 0.3f;

    /// <summary>Stops taken from any over-exposed photo.</summary>
    public float PullBase { get; init; } = 1.5f;

    /// <summary>Further stops for each stop by which its shadows are too light.</summary>
    public float PullPerStop { get; init; } = 0.3f;

    /// <summary>Further stops for blown highlights.</summary>
    public float PullIfBlown { get; init; } = 1f;

    public float BrightHighlights { get; init; } = 0.1f;

    public float BrightDetail { get; init; } = 0.02f;

    public float PulledColourRollOff { get; init; } = 0.8f;
}
