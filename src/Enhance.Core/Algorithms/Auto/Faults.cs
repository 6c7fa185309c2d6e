using static Enhance.Core.Algorithms.Auto.Tone;
using static Enhance.Core.Statistics.Soft;

namespace Enhance.Core.Algorithms.Auto;

/// <summary>
/// How strongly a photo shows each fault, or each sign that an apparent fault is meant: from 0 to 1 unless said otherwise.
/// Every one is a ramp, never a switch, so two similar photos get similar treatment. Thresholds are in 8-bit levels.
/// </summary>
internal sealed class Faults(ExposureFacts facts)
{
    /// <summary>A low mean alone may be a dark subject; it is a fault when the highlights are dim too.</summary>
    public float UnderExposed => Math.Max(Ramp(0.7f * facts.Mean + 0.3f * facts.Top, 134, 94), 0.7f * Ramp(facts.Top, 220, 175));

    /// <summary>Stops of lift that the highlights allow. Lamps or a window at full brightness show that the dark is real: night stays night.</summary>
    public float Headroom => 0.5f + 7.5f * MathF.Pow(Math.Max(255 - facts.Top, 0) / 160, 1.3f);

    /// <summary>Stops of lift that the content is worth. A frame with no picture in it holds only noise.</summary>
    public float WorthLifting => MathF.Log2(5 + 50 * facts.Structure);

    /// <summary>Half the photo is black, and a part of it is many times brighter: the background is meant to be dark.</summary>
    public float LitSubject => Ramp(facts.Level(0.5), 7, 3) * Ramp(MathF.Log2((facts.Level(0.9) + 2) / (facts.Level(0.5) + 2)), 1.9f, 2.7f);

    /// <summary>Most of the light is in a small part of the photo.</summary>
    public float UnevenlyLit => Ramp(MathF.Log2((facts.Mean + 0.5f) / (facts.Level(0.75) + 0.5f)), -0.4f, 0.2f);

    /// <summary>The camera's curve has cut off the weaker channels, which exaggerates colour.</summary>
    public float ColoursCrushed => Math.Max(Ramp(facts.Colourfulness, 0.06f, 0.2f), Ramp(facts.Mean, 10, 5));

    /// <summary>Light all over. A dark subject against the sky is light on average too, but needs the opposite.</summary>
    public float OverExposed => Light * (1 - HasDarkAreas);

    /// <summary>Burnt areas beside dark ones: only the light parts can be toned down.</summary>
    public float Glaring => Light * HasDarkAreas * Ramp(facts.Glare, 0.05f, 0.25f);

    /// <summary>Nothing in the photo is dark.</summary>
    public float WashedOut => Ramp(facts.Level(0.01), 80, 150);

    /// <summary>Washed out and partly burnt to white. Mostly white is a page or a backdrop, which must stay white.</summary>
    public float Blown => WashedOut * Ramp(facts.Glare, 0.02f, 0.42f) * Ramp(facts.Glare, 0.8f, 0.52f);

    /// <summary>Much of the photo is white, around a subject that has its blacks.</summary>
    public float Backdrop => Ramp(facts.Glare, 0.25f, 0.55f) * (1 - WashedOut);

    /// <summary>A good part of the photo is well lit, so its dark areas are shade and not night.</summary>
    public float Daylight => Ramp(ShareOfAreas(60, 130), 0.03f, 0.12f);

    /// <summary>Fog has a high mean too, but no highlights.</summary>
    private float Light => Ramp(facts.Mean, 148, 188) * Ramp(facts.Top, 190, 235) * Ramp(facts.Structure, 0, 6);

    private float HasDarkAreas => Ramp(ShareOfAreas(75, 45), 0.04f, 0.14f);

    /// <summary>Large areas are still very dark after a change of exposure.</summary>
    public float DeepShadow(float exposure) => Ramp(ShareOfAreas(55, 25, exposure), 0.12f, 0.4f) * Ramp(facts.Structure, 0, 2);

    /// <summary>Much of the photo is bright, and much of the rest is dark.</summary>
    public float AgainstSky(float exposure)
    {
        float sky = ShareOfAreas(120, 170);
        return Ramp(sky, 0.12f, 0.3f) * Ramp(ShareOfAreas(90, 55, exposure) / (1 - 0.8f * sky), 0.28f, 0.52f);
    }

    /// <summary>Neither blacks nor whites.</summary>
    public float Hazy(float exposure)
    {
        float black = ToneAfter(facts.Level(0.005), exposure), white = ToneAfter(facts.Level(0.995), exposure);
        return Ramp(white - black, 3.8f, 2) * Ramp(black, -2.2f, -1) * Ramp(facts.Structure, 0, 6);
    }

    /// <summary>A picture with contrast whose lightest parts stay grey.</summary>
    public float DimWhites(float exposure) => Ramp(ToneAfter(facts.Top, exposure), 2.6f, 1) * Ramp(facts.Structure / (facts.Mean + 1), 0.1f, 0.3f);

    /// <summary>The share of large areas, each counting nothing at one level and fully at another.</summary>
    private float ShareOfAreas(float none, float full, float exposure = 0)
    {
        float gain = float.Exp2(exposure);
        return facts.AreaShare(lightness => Ramp(255 * Expose(lightness, gain), none, full));
    }
}
