using PaintDotNet.PropertySystem;

namespace PaintDotNet.IndirectUI;

public abstract class ControlInfo
{
    internal List<ControlInfo> Children { get; } = [];

    internal virtual IEnumerable<PropertyControlInfo> Controls => Children.SelectMany(child => child.Controls);

    /// <summary>Throws where Paint.NET may only return false, so that a setting which would be ignored fails a test.</summary>
    public bool SetPropertyControlValue(object propertyName, object controlPropertyName, object? propertyValue)
    {
        PropertyControlInfo control = Controls.Single(candidate => candidate.Property.Name == propertyName.ToString());
        (control.Settings[controlPropertyName] ?? throw new ArgumentException($"The control of {propertyName} has no {controlPropertyName}.")).Value = propertyValue;
        return true;
    }

    /// <summary>Throws on a control that does not suit the property, for the same reason.</summary>
    public bool SetPropertyControlType(object propertyName, PropertyControlType newControlType) =>
        Controls.Single(candidate => candidate.Property.Name == propertyName.ToString()).Property is DoubleVectorProperty
            ? true
            : throw new ArgumentException($"{propertyName} cannot be shown as {newControlType}.");

    private protected T Add<T>(T child)
        where T : ControlInfo
    {
        Children.Add(child);
        return child;
    }
}
