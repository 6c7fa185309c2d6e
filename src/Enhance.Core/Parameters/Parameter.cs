using System.Drawing;
using System.Globalization;

namespace Enhance.Core;

/// <summary>The one declaration of a control, from which its dialog row, CLI option and validation are made.</summary>
public sealed class Parameter
{
    private Parameter(string id, string label, string help, ParameterKind kind, ParameterTab tab, string? description) =>
        (Id, Label, Help, Kind, Tab, Description) = (id, label, help, kind, tab, description);

    /// <summary>The CLI option without its dashes, and the property name in Paint.NET.</summary>
    public string Id { get; }

    public string Label { get; }

    /// <summary>The full explanation, for the CLI's help.</summary>
    public string Help { get; }

    /// <summary>One short line to show under the control; null where the label is enough.</summary>
    public string? Description { get; }

    public ParameterTab Tab { get; private set; }

    /// <summary>The gradient of a slider whose direction has a colour, from minimum to maximum; otherwise empty.</summary>
    public IReadOnlyList<Color> SliderColours { get; private init; } = [];

    public ParameterKind Kind { get; }

    public double Minimum { get; private init; }

    public double Maximum { get; private init; }

    public double Default { get; private init; }

    /// <summary>The value that gives the published method.</summary>
    public double PaperValue { get; private init; }

    /// <summary>The smallest change worth a click.</summary>
    public double Step { get; private init; } = 1;

    public int DecimalPlaces => Math.Max(0, (int)Math.Ceiling(-Math.Log10(Step) - 1e-9));

    /// <summary>The toggle that, while on, takes this value from the photo instead.</summary>
    public Parameter? ChosenBy { get; private init; }

    /// <summary>What is allowed, as in "a whole number from 1 to 4".</summary>
    public string RangeText => Kind == ParameterKind.Toggle
        ? "0 (off) or 1 (on)"
        : string.Create(CultureInfo.InvariantCulture, $"a {(Kind == ParameterKind.WholeNumber ? "whole " : "")}number from {Minimum} to {Maximum}");

    public bool Accepts(double value) => value >= Minimum && value <= Maximum && (Kind == ParameterKind.Number || double.IsInteger(value));

    public override string ToString() => Id;

    /// <summary>The same control on another tab.</summary>
    internal Parameter On(ParameterTab tab)
    {
        var moved = (Parameter)MemberwiseClone();
        moved.Tab = tab;
        return moved;
    }

    internal static Parameter Number(
        string id, string label, string help, (double Low, double High) range, double step, double initial, ParameterTab tab,
        double? paper = null, Parameter? chosenBy = null, string? description = null, Color[]? colours = null) =>
        new(id, label, help, ParameterKind.Number, tab, description)
        {
            Minimum = range.Low,
            Maximum = range.High,
            Step = step,
            Default = initial,
            PaperValue = paper ?? initial,
            ChosenBy = chosenBy,
            SliderColours = [.. colours ?? []],
        };

    internal static Parameter Whole(
        string id, string label, string help, (int Low, int High) range, int initial, ParameterTab tab,
        int? paper = null, Parameter? chosenBy = null, string? description = null) =>
        new(id, label, help, ParameterKind.WholeNumber, tab, description)
        {
            Minimum = range.Low,
            Maximum = range.High,
            Default = initial,
            PaperValue = paper ?? initial,
            ChosenBy = chosenBy,
        };

    internal static Parameter Toggle(string id, string label, string help, bool initial, bool paper, ParameterTab tab, string? description = null) =>
        new(id, label, help, ParameterKind.Toggle, tab, description) { Maximum = 1, Default = initial ? 1 : 0, PaperValue = paper ? 1 : 0 };
}
