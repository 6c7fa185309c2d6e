using System.Globalization;
using Enhance.Core;
using PaintDotNet.Effects;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace Enhance.PdnPlugin;

/// <summary>Turns a method's parameters into the properties behind its dialog, and the dialog's token back into settings.</summary>
internal static class DialogProperties
{
    public const string TabState = "tab";

    /// <summary>
    /// The check box for the paper's settings. It overrides the other controls and greys them, but does not move them:
    /// a rule that sets values may run again when Paint.NET copies a token, or meet a property that is read-only.
    /// </summary>
    public const string Paper = "paper";

    /// <summary>Amount only blends, so it stays live with the paper's settings.</summary>
    private const string Amount = "amount";

    public static PropertyCollection Create(Method method)
    {
        List<Property> properties = [.. method.Parameters.DistinctBy(method.PropertyName).Select(first => CreateProperty(method, first))];
        if (method.PaperPreset is not null) properties.Add(new BooleanProperty(Paper, false));
        properties.Add(new TabContainerStateProperty(TabState));
        return new PropertyCollection(properties, GreyingRules(method));
    }

    /// <summary>A point's two parameters share one property.</summary>
    public static string PropertyName(this Method method, Parameter parameter) =>
        method.Point is { } point && (parameter == point.X || parameter == point.Y) ? point.Id : parameter.Id;

    /// <summary>A token from an earlier version lacks the newer properties, which then have their defaults.</summary>
    public static Settings ReadSettings(Method method, PropertyBasedEffectConfigToken? token)
    {
        // All values go in together, so that a greyed slider's value does not turn Automatic off.
        Settings settings = method.Defaults.With(method.Parameters.ToDictionary(
            parameter => parameter.Id,
            parameter => token?.GetProperty(method.PropertyName(parameter)) is DoubleVectorProperty point
                ? PointPicker.Read(point, across: parameter == method.Point?.X)
                : Convert.ToDouble(ValueOf(parameter.Id) ?? parameter.Default, CultureInfo.InvariantCulture)));
        return ValueOf(Paper) is true && method.PaperPreset is { } paper ? paper.With(Amount, settings[Amount]) : settings;

        object? ValueOf(string name) => token?.GetProperty(name)?.Value;
    }

    private static Property CreateProperty(Method method, Parameter parameter) => parameter.Kind switch
    {
        _ when parameter == method.Point?.X => PointPicker.CreateProperty(method.Point),
        ParameterKind.Toggle => new BooleanProperty(parameter.Id, parameter.Default != 0),
        ParameterKind.WholeNumber =>
            new Int32Property(parameter.Id, (int)parameter.Default, (int)parameter.Minimum, (int)parameter.Maximum),
        _ => new DoubleProperty(parameter.Id, parameter.Default, parameter.Minimum, parameter.Maximum),
    };

    /// <summary>One rule for each control, because two would overwrite each other's verdict.</summary>
    private static IEnumerable<PropertyCollectionRule> GreyingRules(Method method)
    {
        foreach (Parameter parameter in method.Parameters.DistinctBy(method.PropertyName))
        {
            List<(object, object?)> conditions = [];
            if (parameter.ChosenBy is { } automatic) conditions.Add((automatic.Id, true));
            if (method.PaperPreset is not null && parameter.Id != Amount) conditions.Add((Paper, true));
            if (conditions.Count > 0)
                yield return new ReadOnlyBoundToNameValuesRule(method.PropertyName(parameter), inverse: false, conditions.ToArray());
        }
    }
}
