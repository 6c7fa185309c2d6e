namespace Enhance.Core.Noise;

/// <summary>The constants of noise reduction: thresholds as multiples of the noise's variance.</summary>
internal sealed record NoiseTuning
{
    public float FineLuma { get; init; } = 10f;

    public float CoarseLuma { get; init; } = 4f;

    public float FineChroma { get; init; } = 36f;

    public float CoarseChroma { get; init; } = 8f;
}
