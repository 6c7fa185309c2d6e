namespace Enhance.Core.Parameters;

/// <summary>The controls that mean the same in every effect that has them.</summary>
internal static class SharedParameters
{
    public static readonly Parameter Amount = Parameter.Number(
        "amount", "Amount", "Blends the result with the original. 0 leaves the photo as it is.", (0, 100), step: 1, initial: 100, ParameterTab.Basic);

    public static readonly Parameter NoiseReduction = Parameter.Number(
        "noise-reduction", "Noise reduction",
        "Removes the grain, color blotches and JPEG blocks that the result would show. 100 suits the photo's noise; 0 is off.",
        (0, 200), step: 1, initial: 100, ParameterTab.CleanUp, paper: 0, description: "100 suits this photo's noise; 0 is off.");

    public static readonly Parameter FastNoiseReduction = Parameter.Toggle(
        "fast-noise-reduction", "Fast noise reduction",
        "Uses a simpler remover that is many times quicker, for slow computers and video frames. It leaves more noise.",
        initial: false, paper: false, ParameterTab.CleanUp, description: "Many times quicker, but leaves more noise.");

    public static readonly Parameter ProtectColours = Parameter.Toggle(
        "protect-colours", "Protect colors",
        "Brightens a strong color only as far as it can go without clipping, bleaching or changing hue.",
        initial: true, paper: false, ParameterTab.CleanUp, description: "Keeps strong colors from clipping or bleaching.");

    public static readonly Parameter ProtectBlacks = Parameter.Toggle(
        "protect-blacks", "Protect blacks", "Limits the lift near black, where there is more noise than picture.",
        initial: true, paper: false, ParameterTab.CleanUp, description: "Limits the lift near black, which is mostly noise.");

    public static Parameter Automatic(string help, string description, bool paper = false) =>
        Parameter.Toggle("automatic", "Automatic", help, initial: true, paper, ParameterTab.Basic, description);
}
