using System.Globalization;
using Enhance.Core;
using PaintDotNet.Effects;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;

namespace Enhance.PdnPlugin;

/// <summary>Turns a method's parameters into an IndirectUI dialog, and the dialog's token back into settings.</summary>
internal static class Dialog
{
    private const int MostStepsPerPage = 10;

    public static PropertyCollection CreateProperties(Method method) => new(
        method.Parameters.Select(CreateProperty),
        method.Parameters.Where(parameter => parameter.ChosenBy is not null)
            .Select(parameter => new ReadOnlyBoundToBooleanRule(parameter.Id, parameter.ChosenBy!.Id, inverse: false)));

    public static ControlInfo CreateControls(Method method, PropertyCollection properties)
    {
        ControlInfo controls = PropertyBasedBitmapEffect.CreateDefaultConfigUI(properties);
        foreach (Parameter parameter in method.Parameters) Configure(controls, parameter);
        return controls;
    }

    public static void AddHelp(Method method, PropertyCollection window)
    {
        var about = new SupportInfo();
        string help = $"{method.Help.TrimEnd()}\n\n{about.DisplayName} {about.Version?.ToString(3)}. {about.Copyright}.";
        window[ControlInfoPropertyNames.WindowHelpContentType]!.Value = WindowHelpContentType.PlainText;
        window[ControlInfoPropertyNames.WindowHelpContent]!.Value = help.ReplaceLineEndings("\r\n");
    }

    /// <summary>All values go in together, so that a greyed slider's value does not turn Automatic off.</summary>
    public static Settings ReadSettings(Method method, PropertyBasedEffectConfigToken? token) => token is null
        ? method.Defaults
        : method.Defaults.With(method.Parameters.ToDictionary(
            parameter => parameter.Id,
            parameter => Convert.ToDouble(token.GetProperty(parameter.Id)!.Value, CultureInfo.InvariantCulture)));

    private static Property CreateProperty(Parameter parameter) => parameter.Kind switch
    {
        ParameterKind.Toggle => new BooleanProperty(parameter.Id, parameter.Default != 0),
        ParameterKind.WholeNumber => new Int32Property(parameter.Id, (int)parameter.Default, (int)parameter.Minimum, (int)parameter.Maximum),
        _ => new DoubleProperty(parameter.Id, parameter.Default, parameter.Minimum, parameter.Maximum),
    };

    private static void Configure(ControlInfo controls, Parameter parameter)
    {
        if (parameter.Kind == ParameterKind.Toggle)
        {
            // A check box shows its Description beside the box, and its DisplayName as a heading above.
            Set(ControlInfoPropertyNames.DisplayName, "");
            Set(ControlInfoPropertyNames.Description, parameter.Label);
            return;
        }

        double stepsPerPage = Math.Clamp(Math.Round((parameter.Maximum - parameter.Minimum) / parameter.Step / 10), 1, MostStepsPerPage);
        Set(ControlInfoPropertyNames.DisplayName, parameter.Label);
        if (parameter.Kind == ParameterKind.Number) Set(ControlInfoPropertyNames.DecimalPlaces, parameter.DecimalPlaces);
        Set(ControlInfoPropertyNames.UpDownIncrement, Steps(1));
        Set(ControlInfoPropertyNames.SliderSmallChange, Steps(1));
        Set(ControlInfoPropertyNames.SliderLargeChange, Steps(stepsPerPage));

        void Set(ControlInfoPropertyNames name, object value) => controls.SetPropertyControlValue(parameter.Id, name, value);

        // A slider's steps have the type of its property.
        object Steps(double count) => parameter.Kind == ParameterKind.WholeNumber ? (int)count : (object)Math.Round(count * parameter.Step, parameter.DecimalPlaces);
    }
}
