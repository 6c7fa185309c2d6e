using Enhance.Core.Noise.Fast;

namespace Enhance.Core.Noise;

/// <summary>How much of the source's noise a method's result would show. It is all that a method says about noise.</summary>
internal sealed class ShownNoise
{
    /// <summary>Near white the ratio of two small depths says little.</summary>
    private const float MostStretchOfHighlights = 4;

    private readonly Func<float, float> gain;
    private readonly Func<NoisyGain, float, float> countedGain;

    private ShownNoise(Func<float, float> gain, Func<NoisyGain, float, float> countedGain) =>
        (this.gain, this.countedGain) = (gain, countedGain);

    /// <summary>A photo whose tones stay as they are.</summary>
    public static ShownNoise AsItIs { get; } = UnderGain(_ => 1);

    /// <summary>The same, where removing it is the whole effect: no tone is spared, and no grain is left.</summary>
    public static ShownNoise Unwanted { get; } = new(_ => 1, (_, _) => 1) { IsUnwanted = true };

    /// <summary>A picture that is to come back as it is, such as a drawing, unless the user asks for more than the default.</summary>
    public static ShownNoise None { get; } = UnderGain(_ => 1);

    public bool IsUnwanted { get; private init; }

    /// <summary>From how many times brighter each flat grey comes out.</summary>
    public static ShownNoise UnderGain(Func<float, float> gainOfGrey) => new(gainOfGrey, (_, grey) => gainOfGrey(grey));

    /// <summary>From what each flat grey becomes under a look, which may be no more than a polish.</summary>
    public static ShownNoise UnderLook(Func<float, float> mapGrey) =>
        new(grey => mapGrey(grey) / grey, (noisy, grey) => noisy.OfGrey(mapGrey(grey), grey));

    /// <summary>From how much the contrast grows in all tones.</summary>
    public static ShownNoise UnderContrast(float gain) => new(_ => gain, (noisy, _) => noisy.Counted(gain));

    /// <summary>The factor on a grey's noise. Darkening stretches the distance from white as lifting stretches that from black.</summary>
    public float At(float grey)
    {
        float lift = gain(grey);
        return Math.Max(lift, Math.Min((1 - grey * lift) / (1 - grey), MostStretchOfHighlights));
    }

    /// <summary>The part of each grey's gain that the fast remover follows.</summary>
    public Func<float, float> ForFastRemover(PixelRect image)
    {
        var noisy = new NoisyGain(image);
        return grey => countedGain(noisy, grey);
    }
}
