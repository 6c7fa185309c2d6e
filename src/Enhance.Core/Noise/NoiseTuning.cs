namespace Enhance.Core;

/// <summary>The constants of noise reduction: thresholds as multiples of the noise's variance.</summary>
internal sealed record NoiseTuning
{
    public float FineLuma { get; init; } = 3f;

    public float CoarseLuma { get; init; } = 2f;

    public float FineChroma { get; init; } = 12f;

    public float CoarseChroma { get; init; } = 12f;

    public float Quantile { get; init; } = 0.3f;
}
