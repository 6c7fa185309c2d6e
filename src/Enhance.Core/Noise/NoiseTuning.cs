namespace Enhance.Core.Noise;

/// <summary>The constants of noise reduction: thresholds as multiples of the noise's variance.</summary>
internal sealed record NoiseTuning
{
    public float FineLuma { get; init; } = 16f;

    public float CoarseLuma { get; init; } = 5.5f;

    public float FineChroma { get; init; } = 44f;

    public float CoarseChroma { get; init; } = 11f;
}
