using System.Drawing;

namespace Enhance.Core.Algorithms.Looks;

/// <summary>A control from -100 to 100 for one of the <see cref="Adjustments"/>.</summary>
internal static class LookSlider
{
    private const int End = 100;

    public static Parameter Relative(
        string id, string label, string help, ParameterTab tab, Color[]? colours = null, string? description = null, int initial = 0) =>
        Parameter.Number(id, label, help, (-End, End), step: 1, initial, tab, description: description, colours: colours);

    public static float Share(this Settings settings, Parameter slider) => settings[slider] / End;
}
