namespace Enhance.Core.Tests;

/// <summary>
/// The published methods in plain double precision, written from their formulas and sharing nothing with the kernels.
/// Variables keep the names that they have in docs/formulas.md.
/// </summary>
internal static class Formula
{
    public const double Tiny = 1e-6;
    public const double Eps = 0.01;

    /// <summary>Our additions, which the formulas know nothing of.</summary>
    public static IReadOnlyList<string> Additions(Method method) =>
        ["amount", "noise-reduction", "protect-colours", "protect-blacks", .. method.Id is "pnae" or "nnae" ? ["automatic"] : Array.Empty<string>()];

    public static Settings WithoutAdditions(this Settings settings) =>
        settings.With(Additions(settings.Method).Where(settings.Method.Has).ToDictionary(id => id, id => settings.Method.PaperPreset![id]));

    public static Picture Enhance(Picture picture, Settings settings, Mask? mask = null)
    {
        var image = new WeightedImage(picture, mask ?? new Mask(picture.Bounds));
        return settings.Method.Id switch
        {
            "pnae" => TaylorFormula.Pnae(image, settings),
            "nnae" => TaylorFormula.Nnae(image, settings),
            "indane" => IndaneFormula.Enhance(image, settings),
            "oblcae" => OblcaeFormula.Enhance(image, settings),
            "snrf" => SnrfFormula.Enhance(image, settings),
            _ => throw new ArgumentException($"{settings.Method} has no formula in the tests.", nameof(settings)),
        };
    }

    public static double Gaussian(double distance, double sigma) => Math.Exp(-distance * distance / (2 * sigma * sigma));
}
