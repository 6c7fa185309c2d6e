using Enhance.Core.Algorithms.Judgement;
using Enhance.Core.Parameters;
using Enhance.Core.Statistics;

namespace Enhance.Core.Algorithms;

/// <summary>The curve T = I^p of PNAE and NNAE, whose power rises with the brightness of the surroundings.</summary>
internal readonly struct PowerCurve(float c1, float c2)
{
    public static readonly Parameter Automatic = SharedParameters.Automatic(
        "Sets the darkness from the photo: a dark one gets brighter, an over-exposed one darker, and a good one changes little.",
        description: "Sets Darkness from the photo.");

    public static readonly Parameter C2 = Parameter.Number(
        "c2", "Darkness (c2)", "Below 1 brightens and above 1 darkens. Try 0.3 to 0.5 for a dark photo and 3 for an over-exposed one.",
        (0.1, 5), step: 0.01, initial: 0.4, ParameterTab.Basic, chosenBy: Automatic,
        description: "Below 1 brightens; above 1 darkens.", colours: SliderGradients.WhiteToBlack);

    public static readonly Parameter C1 = Parameter.Number(
        "c1", "Hold back highlights (c1)", "Higher values keep bright areas darker and bring out their detail.",
        (0, 1), step: 0.01, initial: 0.04, ParameterTab.Basic, paper: 0.1);

    private const float Epsilon = 0.01f;

    /// <summary>Beyond these a power curve turns a photo flat, or its shadows black, whatever its mean.</summary>
    private const double LeastAutomatic = 0.22, MostAutomatic = 3.5;

    public static PowerCurve From(Settings settings, Func<Assessment> assessment) => settings.IsOn(Automatic)
        ? Fit(settings[C1], assessment().BrightnessGoal, new ColourStep(settings))
        : new PowerCurve(settings[C1], settings[C2]);

    /// <summary>The colour step's gain for the enhanced luma C.</summary>
    [MethodImpl(Inline)]
    public static Floats Gain(Floats enhanced, Floats luma) => (Clamp01(enhanced) + All(Epsilon)) / (luma + All(Epsilon));

    [MethodImpl(Inline)]
    public Floats Power(Floats mean) => MulAdd((mean + All(Epsilon)) / (All(1 + Epsilon) - mean), c1, c2);

    /// <summary>The gain where a pixel is as bright as its surroundings.</summary>
    public float FlatGain(float grey) => Gain(Pow(All(Math.Max(grey, Tiny)), Power(All(grey))), All(grey))[0];

    /// <summary>Finds the c2 that gives the brightness that Auto Enhance would. It falls as c2 rises.</summary>
    private static PowerCurve Fit(float c1, BrightnessGoal goal, ColourStep colourStep)
    {
        float c2 = (float)Bisection.Solve(LeastAutomatic, MostAutomatic, candidate =>
        {
            var curve = new PowerCurve(c1, (float)candidate);
            return goal.Shortfall(luma => colourStep.Limited(luma, curve.FlatGain(luma)));
        });
        return new PowerCurve(c1, c2);
    }
}
