using Enhance.Core;
using PaintDotNet;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;
using static Enhance.PdnPlugin.Words;

namespace Enhance.PdnPlugin;

/// <summary>Lays a method's properties out as an IndirectUI dialog: tabs, labels, slider steps and colours, and help.</summary>
internal static class DialogControls
{
    private const int MostStepsPerPage = 10;

    public static ControlInfo Create(Method method, PropertyCollection properties)
    {
        var tabs = new TabContainerControlInfo((TabContainerStateProperty)properties[DialogProperties.TabState]!);
        foreach (IGrouping<ParameterTab, Parameter> parameters in method.Parameters.GroupBy(parameter => parameter.Tab).OrderBy(group => group.Key))
        {
            var page = new TabPageControlInfo { Text = Title(parameters.Key) };
            foreach (string name in parameters.Select(method.PropertyName).Distinct())
                page.AddChildControl(PropertyControlInfo.CreateFor(properties[name]!));
            if (parameters.Key == ParameterTab.Basic && properties[DialogProperties.Paper] is { } paper) page.AddChildControl(PropertyControlInfo.CreateFor(paper));
            tabs.AddTab(page);
        }

        foreach (Parameter parameter in method.Parameters)
        {
            if (parameter.Kind == ParameterKind.Toggle) ConfigureCheckBox(tabs, parameter);
            else if (method.PropertyName(parameter) == parameter.Id) ConfigureSlider(tabs, parameter);
        }

        if (method.PaperPreset is not null)
        {
            string footnote = Say("The method as published. Grayed controls are ignored.");
            ConfigureCheckBox(tabs, DialogProperties.Paper, Say("Use the paper's settings"), footnote);
        }

        return tabs;
    }

    public static void AddHelp(Method method, PropertyCollection window)
    {
        var about = new SupportInfo();
        string help = $"{method.HelpIn(Say)}\n\n{about.DisplayName} {about.Version?.ToString(3)}. {about.Copyright}.";
        window[ControlInfoPropertyNames.WindowHelpContentType]!.Value = WindowHelpContentType.PlainText;
        window[ControlInfoPropertyNames.WindowHelpContent]!.Value = help.ReplaceLineEndings("\r\n");
    }

    private static string Title(ParameterTab tab) => tab switch
    {
        ParameterTab.Basic => Say("Basic"),
        ParameterTab.Colour => Say("Color"),
        ParameterTab.CleanUp => Say("Clean-up"),
        _ => Say("Advanced"),
    };

    private static void ConfigureCheckBox(ControlInfo controls, Parameter toggle) =>
        ConfigureCheckBox(controls, toggle.Id, Say(toggle.Label), toggle.Description is null ? null : Say(toggle.Description));

    /// <summary>A check box shows its DisplayName as a heading, its Description beside the box, and its Footnote below.</summary>
    private static void ConfigureCheckBox(ControlInfo controls, string name, string label, string? description)
    {
        controls.SetPropertyControlValue(name, ControlInfoPropertyNames.DisplayName, "");
        controls.SetPropertyControlValue(name, ControlInfoPropertyNames.Description, label);
        if (description is not null) controls.SetPropertyControlValue(name, ControlInfoPropertyNames.Footnote, description);
    }

    private static void ConfigureSlider(ControlInfo controls, Parameter parameter)
    {
        double stepsPerPage = Math.Clamp(Math.Round((parameter.Maximum - parameter.Minimum) / parameter.Step / 10), 1, MostStepsPerPage);
        Set(ControlInfoPropertyNames.DisplayName, Say(parameter.Label));
        if (parameter.Description is not null) Set(ControlInfoPropertyNames.Description, Say(parameter.Description));
        if (parameter.Kind == ParameterKind.Number) Set(ControlInfoPropertyNames.DecimalPlaces, parameter.DecimalPlaces);
        Set(ControlInfoPropertyNames.UpDownIncrement, Steps(1));
        Set(ControlInfoPropertyNames.SliderSmallChange, Steps(1));
        Set(ControlInfoPropertyNames.SliderLargeChange, Steps(stepsPerPage));
        if (parameter.SliderColours.Count > 0)
            Set(ControlInfoPropertyNames.ControlColors, parameter.SliderColours.Select(colour => ColorBgra.FromBgr(colour.B, colour.G, colour.R)).ToArray());

        void Set(ControlInfoPropertyNames name, object value) => controls.SetPropertyControlValue(parameter.Id, name, value);

        // A slider's steps have the type of its property.
        object Steps(double count) => parameter.Kind == ParameterKind.WholeNumber ? (int)count : (object)Math.Round(count * parameter.Step, parameter.DecimalPlaces);
    }
}
